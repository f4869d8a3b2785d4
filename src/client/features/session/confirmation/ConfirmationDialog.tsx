import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { confirmationDismissed, sessionExpired } from '@client/api/gate';
import { serverApi } from '@client/api/serverApi';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { oneTimeCodeField, currentPasswordField } from '@client/ui/forms/credentialFields';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';
import { confirmationMethodsSchema, type ConfirmationMethods } from '@contract/auth/passkeys';

import { confirmationChosen } from '../passkeys/slice';
import { usePasskeyObstacle } from '../passkeys/usePasskeyObstacle';
import { selectIsExpired } from '../slice';
import { useText } from '../texts';
import { type Confirmation, passwordSubmitted, selectConfirmation } from './slice';

const confirmationApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    readConfirmationMethods: build.query<ConfirmationMethods, void>({
      query: () => ({
        path: '/api/session/confirmation',
        schema: confirmationMethodsSchema,
        isOpenBeforeEnrolment: true,
      }),
      keepUnusedDataFor: 0,
    }),
  }),
});

export default function ConfirmationDialog(): ReactNode {
  const confirmation = useSelector(selectConfirmation);
  const isExpired = useSelector(selectIsExpired);

  return confirmation && !isExpired && <OpenDialog {...confirmation} />;
}

function OpenDialog({ by, isChecking, failure }: Confirmation): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const form = useUnsavedForm('it has only secrets');
  const obstacle = usePasskeyObstacle();
  const { data: methods, error, refetch } = confirmationApi.useReadConfirmationMethodsQuery();
  const takesPassword = methods?.password ?? by === 'password';
  const takesPasskey = methods?.passkey && !obstacle;
  const withPassword = methods?.needsCode ? 'confirmByCode' : 'confirmByPassword';
  const withoutPassword = takesPasskey ? 'confirmByPasskey' : 'confirmBySignIn';
  const dismiss = (): unknown => dispatch(confirmationDismissed());

  const password = currentPasswordField({ label: t('password'), autoFocus: true });
  const code = oneTimeCodeField({ label: t('code'), hint: t('codeHint') });

  return (
    <TitledDialog title={t('confirmHeading')} onClose={dismiss}>
      <Typography color="textSecondary">
        {t(takesPassword ? withPassword : withoutPassword)}
      </Typography>
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {takesPassword && (
        <Form
          state={form}
          fields={methods?.needsCode ? [password, code] : [password]}
          error={failure}
          onSubmit={(values) =>
            dispatch(passwordSubmitted(textOf(values.password), textOf(values.code)))
          }
        >
          <SubmitButton isBusy={isChecking}>{t('confirm')}</SubmitButton>
          <CancelButton onClick={dismiss} />
        </Form>
      )}
      {!takesPassword && failure && <ErrorCallout error={failure} />}
      {takesPasskey && (
        <Button startIcon={<KeyRound />} onClick={() => dispatch(confirmationChosen())}>
          {t('usePasskey')}
        </Button>
      )}
      {!takesPassword && (
        <Button
          {...(!takesPasskey && { variant: 'contained', color: 'primary' })}
          onClick={() => dispatch(sessionExpired())}
        >
          {t('signInAgain')}
        </Button>
      )}
    </TitledDialog>
  );
}
