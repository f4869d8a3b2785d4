import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { type ReactNode, useEffect, useEffectEvent } from 'react';

import { CancelButton } from '../buttons/CancelButton';
import { SubmitButton } from '../buttons/SubmitButton';
import { ErrorCallout, type AnyError } from '../feedback/ErrorCallout';
import { TitledDialog } from './TitledDialog';

export interface ConfirmDialogProps {
  question: string;
  explanation: string;
  /** The verb on the button. */
  action: string;
  color?: 'error' | 'primary';
  isBusy?: boolean;
  /** Closes the dialog. */
  isDone?: boolean;
  error?: AnyError;
  onConfirm: () => void;
  onClose: () => void;
  /** Shown below the explanation. */
  children?: ReactNode;
}

/** Confirms an action that cannot be undone. */
export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
  const { question, explanation, action, color = 'error', children, onClose } = props;
  const { isBusy = false, isDone, error, onConfirm } = props;
  const close = useEffectEvent(onClose);

  useEffect(() => {
    if (isDone) {
      close();
    }
  }, [isDone]);

  return (
    <TitledDialog title={question} onClose={onClose}>
      <Typography color="textSecondary">{explanation}</Typography>
      {children}
      {error && <ErrorCallout error={error} />}
      <Stack direction="row" spacing={1}>
        <SubmitButton color={color} isBusy={isBusy} onClick={() => isBusy || onConfirm()}>
          {action}
        </SubmitButton>
        <CancelButton onClick={onClose} />
      </Stack>
    </TitledDialog>
  );
}
