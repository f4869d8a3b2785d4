import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { currentPasswordField, oneTimeCodeField } from '@client/ui/forms/credentialFields';
import { flagOf, type FormField, textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';
import type { FormValues } from '@contract/forms';

import { PasskeySignIn } from '../passkeys/PasskeySignIn';
import { selectSite } from '../siteSlice';
import {
  codeSubmitted,
  secondFactorAbandoned,
  selectIsSigningIn,
  selectNeedsCode,
  selectSignInError,
  signInSubmitted,
} from '../slice';
import { useText } from '../texts';

export function SignInForm({ identifier = '' }: { identifier?: string }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const isSigningIn = useSelector(selectIsSigningIn);
  const error = useSelector(selectSignInError);
  const needsCode = useSelector(selectNeedsCode);
  const { strapiUrl, rememberMeDays } = useSelector(selectSite);
  const form = useUnsavedForm('nobody is signed in to own a draft', { identifier });

  if (needsCode) {
    return <CodeForm />;
  }

  const fields: FormField[] = [
    {
      name: 'identifier',
      kind: 'text',
      label: t('identifier'),
      required: true,
      autoComplete: 'username webauthn',
      autoFocus: identifier === '',
    },
    currentPasswordField({ label: t('password'), autoFocus: identifier !== '' }),
  ];

  if (rememberMeDays !== 0) {
    fields.push({ name: 'remember', kind: 'checkbox', label: t('remember') });
  }

  function submit(values: FormValues): void {
    dispatch(
      signInSubmitted({
        identifier: textOf(values.identifier),
        password: textOf(values.password),
        remember: flagOf(values.remember),
      }),
    );
  }

  return (
    <>
      <Form state={form} fields={fields} error={error} onSubmit={submit}>
        <SubmitButton isBusy={isSigningIn} size="large" fullWidth>
          {t('signIn')}
        </SubmitButton>
      </Form>
      {!strapiUrl && <PasskeySignIn remember={flagOf(form.values.remember)} />}
    </>
  );
}

/** The second step of signing in. */
export function CodeForm(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const isSigningIn = useSelector(selectIsSigningIn);
  const error = useSelector(selectSignInError);
  const form = useUnsavedForm('it has only secrets');

  const code = oneTimeCodeField({ label: t('code'), hint: t('codeHint'), autoFocus: true });

  return (
    <>
      <Form
        state={form}
        fields={[code]}
        error={error}
        onSubmit={(values) => dispatch(codeSubmitted(textOf(values.code)))}
      >
        <SubmitButton isBusy={isSigningIn} size="large" sx={{ flex: 1 }}>
          {t('verify')}
        </SubmitButton>
        <Button
          size="large"
          disabled={isSigningIn}
          onClick={() => dispatch(secondFactorAbandoned())}
        >
          {t('back')}
        </Button>
      </Form>
      <Typography variant="body2" color="textSecondary">
        {t('passkeyInstead')}
      </Typography>
      <PasskeySignIn remember={false} />
    </>
  );
}
