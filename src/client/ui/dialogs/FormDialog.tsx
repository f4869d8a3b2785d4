import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { CancelButton } from '../buttons/CancelButton';
import { SubmitButton } from '../buttons/SubmitButton';
import { Form, type FormProps } from '../forms/Form';
import { TitledDialog, type TitledDialogProps } from './TitledDialog';

export interface FormDialogProps extends Omit<FormProps & TitledDialogProps, 'children'> {
  explanation?: string;
  /** The verb on the button. */
  action: string;
  isBusy: boolean;
}

export function FormDialog(props: FormDialogProps): ReactNode {
  const { title, width, explanation, action, isBusy, onClose, ...form } = props;

  return (
    <TitledDialog title={title} width={width} onClose={onClose}>
      {explanation && <Typography color="textSecondary">{explanation}</Typography>}
      <Form {...form}>
        <SubmitButton isBusy={isBusy}>{action}</SubmitButton>
        <CancelButton onClick={onClose} />
      </Form>
    </TitledDialog>
  );
}
