import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { textOf, type FormField } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';

import { PasskeySignIn } from '../passkeys/PasskeySignIn';
import {
  codeSubmitted,
  secondFactorAbandoned,
  selectIsSigningIn,
  selectSignInError,
} from '../slice';
import { useText } from '../texts';

/** The second step of signing in. */
export function CodeForm(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const isSigningIn = useSelector(selectIsSigningIn);
  const error = useSelector(selectSignInError);
  const form = useUnsavedForm('it has only secrets');

  const code: FormField = {
    name: 'code',
    kind: 'text',
    label: t('code'),
    hint: t('codeHint'),
    required: true,
    autoComplete: 'one-time-code',
    autoFocus: true,
  };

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
