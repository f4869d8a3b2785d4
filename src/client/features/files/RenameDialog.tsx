import type { ReactNode } from 'react';

import { useDraft } from '@client/features/drafts';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import type { FormValues } from '@contract/forms';

import { useGetFileQuery, useRenameFileMutation } from './api';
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

  const draft = useDraft(`file-name:${id}`, {
    title: t('renameFile', { name }),
    values: { name },
    version: name,
  });
  const [rename, { isLoading, error }] = useRenameFileMutation();

  async function submit(values: FormValues): Promise<boolean> {
    const result = await rename({
      id,
      name: textOf(values.name),
      expectedName: String(draft.version),
    });

    if (!result.error) {
      onClose();
    }

    return !result.error;
  }

  return (
    <Form
      state={draft}
      fields={[{ name: 'name', kind: 'text', label: t('name'), required: true, autoFocus: true }]}

      error={error}
      onSubmit={submit}
    >
      <SubmitButton isBusy={isLoading}>{t('rename')}</SubmitButton>
      <CancelButton onClick={onClose} />
    </Form>
  );
}
