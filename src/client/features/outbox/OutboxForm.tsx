import type { ReactNode } from 'react';

import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { FormDialog, type FormDialogProps } from '@client/ui/dialogs/FormDialog';
import { Form } from '@client/ui/forms/Form';

import type { FormDefinition } from './form';
import { useForm } from './useForm';

interface OutboxFormProps {
  form: FormDefinition;
  /** The verb on the button. */
  action: string;
  /** Adds a cancel button, and is also called once the form is sent. */
  onClose?: () => void;
}

/** A form with one submit button. A view that needs more, such as the response, calls `useForm`. */
export function OutboxForm({ form, action, onClose }: OutboxFormProps): ReactNode {
  const open = useForm(form, onClose);

  return (
    <Form {...open}>
      <SubmitButton isBusy={open.isBusy}>{action}</SubmitButton>
      {onClose && <CancelButton onClick={onClose} />}
    </Form>
  );
}

type OutboxDialogProps = Required<OutboxFormProps> & Pick<FormDialogProps, 'width'>;

/** The same in a dialog, under the form's title. */
export function OutboxDialog({ form, ...dialog }: OutboxDialogProps): ReactNode {
  return <FormDialog {...useForm(form, dialog.onClose)} {...dialog} title={form.title} />;
}
