import type { ReactNode } from 'react';

import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { textOf } from '@client/ui/forms/fields';
import { LocalForm } from '@client/ui/forms/LocalForm';
import type { FormValues } from '@contract/forms';

import { useRenameFileMutation } from './api';
import type { ShownFile } from './shownFile';
import { useText } from './texts';

export function RenameDialog({
  file,
  onClose,
}: {
  file: ShownFile;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const [rename, { isLoading, error }] = useRenameFileMutation();

  async function submit(values: FormValues): Promise<void> {
    const result = await rename({ id: file.id, name: textOf(values.name) });

    if (!result.error) {
      onClose();
    }
  }

  return (
    <TitledDialog title={t('renameHeading')} onClose={onClose}>
      <LocalForm
        fields={[{ name: 'name', kind: 'text', label: t('name'), required: true, autoFocus: true }]}
        initialValues={{ name: file.name }}
        error={error}
        onSubmit={submit}
      >
        <SubmitButton isBusy={isLoading}>{t('rename')}</SubmitButton>
        <CancelButton onClick={onClose} />
      </LocalForm>
    </TitledDialog>
  );
}
