import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { confirmationDismissed, sessionExpired } from '@client/api/gate';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { textOf, type FormField } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';

import { selectIsExpired } from '../slice';
import { useText } from '../texts';
import { passwordSubmitted, selectConfirmation } from './slice';

export default function ConfirmationDialog(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const form = useUnsavedForm('it has only secrets');
  const confirmation = useSelector(selectConfirmation);
  const isExpired = useSelector(selectIsExpired);

  if (!confirmation || isExpired) {
    return null;
  }

  const dismiss = (): unknown => dispatch(confirmationDismissed());

  const password: FormField = {
    name: 'password',
    kind: 'password',
    label: t('password'),
    required: true,
    autoComplete: 'current-password',
    autoFocus: true,
  };

  return (
    <TitledDialog title={t('confirmHeading')} onClose={dismiss}>
      <Typography color="textSecondary">
        {t(confirmation.by === 'password' ? 'confirmByPassword' : 'confirmBySignIn')}
      </Typography>

      {confirmation.by === 'password' ? (
        <Form
          state={form}
          fields={[password]}
          error={confirmation.failure}
          onSubmit={(values) => dispatch(passwordSubmitted(textOf(values.password)))}
        >
          <SubmitButton isBusy={confirmation.isChecking}>{t('confirm')}</SubmitButton>
          <CancelButton onClick={dismiss} />
        </Form>
      ) : (
        <Button variant="contained" color="primary" onClick={() => dispatch(sessionExpired())}>
          {t('signInAgain')}
        </Button>
      )}
    </TitledDialog>
  );
}
