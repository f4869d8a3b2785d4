import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { textOf, type FormField } from '@client/ui/forms/fields';
import { LocalForm } from '@client/ui/forms/LocalForm';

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
    <LocalForm
      fields={[code]}
      error={error}
      onSubmit={(values) => dispatch(codeSubmitted(textOf(values.code)))}
    >
      <SubmitButton isBusy={isSigningIn} size="large" sx={{ flex: 1 }}>
        {t('verify')}
      </SubmitButton>
      <Button size="large" disabled={isSigningIn} onClick={() => dispatch(secondFactorAbandoned())}>
        {t('back')}
      </Button>
    </LocalForm>
  );
}
