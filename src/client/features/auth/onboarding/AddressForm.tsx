import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { selectSite } from '@client/features/session';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { Callout } from '@client/ui/feedback/Callout';
import { textOf, type FormField } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';
import type { FormValues } from '@contract/forms';

import { newPasswordField } from '../passwords/newPasswordField';
import { addressSubmitted, selectOnboarding } from './slice';
import { useText } from './texts';

interface AddressFormProps {
  mailed: 'registerMailed' | 'forgotMailed' | 'strapiForgotMailed';
  /** Strapi takes the username and the password along with the address. */
  makesAccount?: boolean;
}

/** Requests a link by mail. The form stays after the response, to fix a typo or try again. */
export function AddressForm({ mailed, makesAccount }: AddressFormProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const form = useUnsavedForm('nobody is signed in to own a draft');
  const onboarding = useSelector(selectOnboarding);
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

  const action = onboarding.status === 'mailed' ? 'sendAgain' : 'sendLink';

  function submit({ email, username, password }: FormValues): void {
    const newcomer = { username: textOf(username).trim(), password: textOf(password) };

    dispatch(addressSubmitted({ email: textOf(email), ...(makesAccount && { newcomer }) }));
  }

  return (
    <Form
      state={form}
      fields={fields}
      error={onboarding.status === 'filling' ? onboarding.failure : undefined}
      onSubmit={submit}
    >
      <SubmitButton isBusy={onboarding.status === 'sending'} size="large" fullWidth>
        {t(makesAccount ? 'createAccount' : action)}
      </SubmitButton>
      <Box aria-live="polite" sx={{ width: '100%' }}>
        {onboarding.status === 'mailed' && (
          <Callout tone="success">
            {t(mailed, { email: onboarding.email })}{' '}
            {mailInboxUrl && (
              <Link href={mailInboxUrl} target="_blank" underline="always">
                {t('openInbox')}
              </Link>
            )}
          </Callout>
        )}
      </Box>
    </Form>
  );
}
