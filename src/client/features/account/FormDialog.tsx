import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ComponentProps, ReactNode } from 'react';

import { LocalForm } from '@client/ui/forms/LocalForm';
import { SubmitButton } from '@client/ui/forms/SubmitButton';
import { TitledDialog } from '@client/ui/TitledDialog';

import { useText } from './texts';

interface FormDialogProps extends Omit<ComponentProps<typeof LocalForm>, 'children'> {
  title: string;
  explanation?: string;
  /** The verb on the button. */
  action: string;
  isBusy: boolean;
  onClose: () => void;
}

export function FormDialog(props: FormDialogProps): ReactNode {
  const { title, explanation, action, isBusy, onClose, ...form } = props;
  const t = useText();

  return (
    <TitledDialog title={title} onClose={onClose}>
      {explanation && <Typography color="textSecondary">{explanation}</Typography>}
      <LocalForm {...form}>
        <SubmitButton isBusy={isBusy}>{action}</SubmitButton>
        <Button onClick={onClose}>{t('cancel')}</Button>
      </LocalForm>
    </TitledDialog>
  );
}
