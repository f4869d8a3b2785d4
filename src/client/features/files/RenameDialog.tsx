import type { ReactNode } from 'react';

import { OutboxForm } from '@client/features/outbox';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';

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
        <OutboxForm form={renameForm(file.id, name)} action={t('rename')} onClose={onClose} />
      )}
    </TitledDialog>
  );
}
