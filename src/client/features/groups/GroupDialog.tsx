import type { ReactNode } from 'react';

import { OutboxDialog } from '@client/features/outbox';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';

import { useGetGroupQuery } from './api';
import { groupForm } from './groupForm';
import { useText } from './texts';

/** Creates a group if `id` is empty. */
export function GroupDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const t = useText();
  const { data: group, error } = useGetGroupQuery(id, { skip: !id });

  if (group || !id) {
    return <OutboxDialog form={groupForm(group)} width="sm" action={t('save')} onClose={onClose} />;
  }

  return (
    error && (
      <TitledDialog title={t('groups')} onClose={onClose}>
        <ErrorCallout error={error} />
      </TitledDialog>
    )
  );
}
