import type { ReactNode } from 'react';

import { useForm } from '@client/features/outbox';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Form } from '@client/ui/forms/Form';

import { renameForm, useGetFileQuery } from './api';
import { useText } from './texts';

interface RenameDialogProps {
  /** Only the id is known of a file that was picked in the list of drafts. */
  file: { id: string; name?: string };
  onClose: () => void;
}

export function RenameDialog({ file, onClose }: RenameDialogProps): ReactNode {
  const t = useText();
  const { data, error } = useGetFileQuery(file.id);
  const name = data?.name ?? file.name;

  return (
    <TitledDialog title={t('renameHeading')} onClose={onClose}>
      {name === undefined ? (
        error && <ErrorCallout error={error} />
      ) : (
        <RenameForm id={file.id} name={name} onClose={onClose} />
      )}
    </TitledDialog>
  );
}

function RenameForm({
  id,
  name,
  onClose,
}: {
  id: string;
  name: string;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const form = useForm(renameForm(id, name), onClose);

  return (
    <Form {...form}>
      <SubmitButton isBusy={form.isBusy}>{t('rename')}</SubmitButton>
      <CancelButton onClick={onClose} />
    </Form>
  );
}
