import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { noticeRaised } from '@client/features/loading';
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
  const dispatch = useDispatch();
  const [deleteFile, { isLoading, error }] = useDeleteFileMutation();

  async function confirm(): Promise<void> {
    const result = await deleteFile(file.id);

    if (!result.error) {
      onClose();
      dispatch(noticeRaised(t('deleted', { name: file.name })));
    }
  }

  return (
    <ConfirmDialog
      question={t('deleteQuestion', { name: file.name })}
      explanation={t('deleteExplanation')}
      action={t('delete')}
      isBusy={isLoading}
      error={error}
      onConfirm={confirm}
      onClose={onClose}
    />
  );
}
