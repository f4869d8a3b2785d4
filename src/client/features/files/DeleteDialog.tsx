import type { ReactNode } from 'react';

import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';

import { useDeleteFileMutation } from './api';
import type { ShownFile } from './shownFile';
import { useText } from './texts';

export function DeleteDialog({
  file,
  onClose,
}: {
  file: ShownFile;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const [deleteFile, { isLoading, isSuccess, error }] = useDeleteFileMutation();

  return (
    <ConfirmDialog
      question={t('deleteQuestion', { name: file.name })}
      explanation={t('deleteExplanation')}
      action={t('delete')}
      isBusy={isLoading}
      error={error}
      isDone={isSuccess}
      onConfirm={() => deleteFile({ id: file.id, name: file.name })}
      onClose={onClose}
    />
  );
}
