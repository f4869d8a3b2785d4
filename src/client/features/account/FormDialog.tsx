import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Form, type FormProps } from '@client/ui/forms/Form';

interface FormDialogProps extends Omit<FormProps, 'children'> {
  title: string;
  explanation?: string;
  /** The verb on the button. */
  action: string;
  isBusy: boolean;
  onClose: () => void;
}

export function FormDialog(props: FormDialogProps): ReactNode {
  const { title, explanation, action, isBusy, onClose, ...form } = props;

  return (
    <TitledDialog title={title} onClose={onClose}>
      {explanation && <Typography color="textSecondary">{explanation}</Typography>}
      <Form {...form}>
        <SubmitButton isBusy={isBusy}>{action}</SubmitButton>
        <CancelButton onClick={onClose} />
      </Form>
    </TitledDialog>
  );
}
