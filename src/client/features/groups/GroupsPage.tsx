import { Pencil, Trash2, Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { defineRead } from '@client/api/pages';
import { useChosenKey } from '@client/features/drafts';
import { OutboxDialog } from '@client/features/outbox';
import { AddButton } from '@client/ui/buttons/AddButton';
import { IconAction } from '@client/ui/buttons/IconAction';
import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Panel } from '@client/ui/display/Panel';
import { VisuallyHidden } from '@client/ui/display/VisuallyHidden';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { QueryView } from '@client/ui/feedback/QueryView';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import { Page } from '@client/ui/pages/Page';
import type { GroupSummary } from '@contract/users/groups';

import { groupsApi, useGetGroupQuery, useListGroupsQuery } from './api';
import { groupForm } from './groupForm';
import { useText } from './texts';

export const reads = [defineRead(groupsApi.endpoints.listGroups)];

export default function GroupsPage(): ReactNode {
  const t = useText();
  const query = useListGroupsQuery();
  const [kind, chosenId] = useChosenKey()?.split(':') ?? [];
  // Empty for a new group.
  const [editedId, setEditedId] = useState(kind === 'group' ? chosenId : undefined);
  const [deleting, setDeleting] = useState<GroupSummary>();

  const columns: Column<GroupSummary>[] = [
    { id: 'name', header: t('name'), isMain: true, cell: ({ name }) => name },
    {
      id: 'members',
      header: t('members'),
      align: 'right',
      cell: ({ memberCount }) => t('memberCount', { count: memberCount }),
    },
    {
      id: 'actions',
      header: <VisuallyHidden>{t('actions')}</VisuallyHidden>,
      align: 'right',
      cell: (group) => (
        <>
          <IconAction
            icon={Pencil}
            label={t('editGroup', { name: group.name })}
            onClick={() => setEditedId(group.id)}
          />
          <IconAction
            icon={Trash2}
            label={t('deleteGroup', { name: group.name })}
            onClick={() => setDeleting(group)}
          />
        </>
      ),
    },
  ];

  return (
    <Page
      heading={t('groups')}
      subheading={t('groupsAbout')}
      actions={<AddButton onClick={() => setEditedId('')}>{t('newGroup')}</AddButton>}
    >
      <QueryView query={query}>
        {({ items }) => (
          <Panel>
            {items.length > 0 ? (
              <DataTable label={t('groups')} columns={columns} rows={items} />
            ) : (
              <EmptyState icon={Users} title={t('noGroups')} hint={t('noGroupsHint')} />
            )}
          </Panel>
        )}
      </QueryView>
      {editedId !== undefined && (
        <GroupDialog id={editedId} onClose={() => setEditedId(undefined)} />
      )}
      {deleting && (
        <MutationDialog
          endpoint={groupsApi.endpoints.deleteGroup}
          arg={deleting.id}
          question={t('deleteQuestion', { name: deleting.name })}
          explanation={t('deleteExplanation')}
          action={t('delete')}
          onClose={() => setDeleting(undefined)}
        />
      )}
    </Page>
  );
}

/** Creates a group if `id` is empty. */
function GroupDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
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
