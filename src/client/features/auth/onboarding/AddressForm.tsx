import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { selectSite } from '@client/features/session/site';
import { Callout } from '@client/ui/Callout';
import { textOf, type FormField } from '@client/ui/forms/fields';
import { LocalForm } from '@client/ui/forms/LocalForm';
import { SubmitButton } from '@client/ui/forms/SubmitButton';
import type { FormValues } from '@contract/forms';

import { newPasswordField } from '../passwords';
import { addressSubmitted } from './events';
import { selectEntry } from './slice';
import { useText } from './texts';

interface AddressFormProps {
  mailed: 'registerMailed' | 'forgotMailed' | 'strapiForgotMailed';
  /** Strapi takes the username and the password along with the address. */
  makesAccount?: boolean;
}

/** Asks for a link by mail. It stays after the answer, for a mistyped address or a second try. */
export function AddressForm({ mailed, makesAccount }: AddressFormProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const entry = useSelector(selectEntry);
  const { mailInboxUrl } = useSelector(selectSite);

  const accountFields: FormField[] = [
    {
      name: 'username',
      kind: 'text',
      label: t('username'),
      required: true,
      autoComplete: 'username',
    },
    newPasswordField({ name: 'password', label: t('password') }),
  ];

  const fields: FormField[] = [
    {
      name: 'email',
      kind: 'email',
      label: t('email'),
      required: true,
      autoComplete: 'email',
      autoFocus: true,
    },
    ...(makesAccount ? accountFields : []),
  ];

  const action = entry.status === 'mailed' ? 'sendAgain' : 'sendLink';

  function submit({ email, username, password }: FormValues): void {
    const newcomer = { username: textOf(username).trim(), password: textOf(password) };

    dispatch(addressSubmitted({ email: textOf(email), ...(makesAccount && { newcomer }) }));
  }

  return (
    <LocalForm
      fields={fields}
      failure={entry.status === 'filling' ? entry.failure : undefined}
      onSubmit={submit}
    >
      <SubmitButton isBusy={entry.status === 'sending'} size="large" fullWidth>
        {t(makesAccount ? 'createAccount' : action)}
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
