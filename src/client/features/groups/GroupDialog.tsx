import type { ReactNode } from 'react';

import { useForm } from '@client/features/outbox';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import type { Group } from '@contract/users/groups';

import { useGetGroupQuery } from './api';
import { groupForm } from './groupForm';
import { useText } from './texts';

/** Creates a group if `id` is empty. */
export function GroupDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const t = useText();
  const { data: group, error } = useGetGroupQuery(id, { skip: !id });

  if (group || !id) {
    return <GroupForm group={group} onClose={onClose} />;
  }

  return (
    error && (
      <TitledDialog title={t('groups')} onClose={onClose}>
        <ErrorCallout error={error} />
      </TitledDialog>
    )
  );
}

function GroupForm({ group, onClose }: { group?: Group; onClose: () => void }): ReactNode {
  const t = useText();
  const definition = groupForm(group);
  const form = useForm(definition, onClose);

  return (
    <FormDialog
      {...form}
      title={definition.title}
      width="sm"
      action={t('save')}
      onClose={onClose}
    />
  );
}
