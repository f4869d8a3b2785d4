import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { selectSite } from '@client/features/site';
import { Callout } from '@client/ui/Callout';
import { textOf, type FormField } from '@client/ui/forms/fields';
import { LocalForm } from '@client/ui/forms/LocalForm';
import { SubmitButton } from '@client/ui/forms/SubmitButton';

import { addressSubmitted } from './events';
import { selectEntry } from './slice';
import { useText } from './texts';

/** Asks for a link by mail. It stays after the answer, for a mistyped address or a second try. */
export function AddressForm({ mailed }: { mailed: 'registerMailed' | 'forgotMailed' }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const entry = useSelector(selectEntry);
  const { mailInboxUrl } = useSelector(selectSite);

  const fields: FormField[] = [
    {
      name: 'email',
      kind: 'email',
      label: t('email'),
      required: true,
      autoComplete: 'email',
      autoFocus: true,
    },
  ];

  return (
    <LocalForm
      fields={fields}
      failure={entry.status === 'filling' ? entry.failure : undefined}
      onSubmit={(values) => dispatch(addressSubmitted({ email: textOf(values.email) }))}
    >
      <SubmitButton isBusy={entry.status === 'sending'} size="large" fullWidth>
        {t(entry.status === 'mailed' ? 'sendAgain' : 'sendLink')}
      </SubmitButton>
      <Box aria-live="polite" sx={{ width: '100%' }}>
        {entry.status === 'mailed' && (
          <Callout tone="success">
            {t(mailed, { email: entry.email })}{' '}
            {mailInboxUrl && (
              <Link href={mailInboxUrl} target="_blank" underline="always">
                {t('openInbox')}
              </Link>
            )}
          </Callout>
        )}
      </Box>
    </LocalForm>
  );
}
