import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useDraft } from '@client/features/drafts';
import { noticeRaised } from '@client/features/loading';
import { personField } from '@client/features/requests';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { type FormField, listOf, textOf } from '@client/ui/forms/fields';
import type { FormValues } from '@contract/forms';
import type { Group } from '@contract/users/groups';

import { useGetGroupQuery, useSaveGroupMutation } from './api';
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
  const dispatch = useDispatch();
  const [save, { isLoading, error }] = useSaveGroupMutation();
  const title = group ? t('editGroup', { name: group.name }) : t('newGroup');
  const known = new Map(group?.members.map((member) => [member.id, member]));
  const draft = useDraft(`group:${group?.id ?? ''}`, {
    title,
    version: group?.version,
    values: { name: group?.name ?? '', memberIds: [...known.keys()] },
  });

  const fields: FormField[] = [
    { name: 'name', kind: 'text', label: t('name'), required: true, autoFocus: true },
    personField({
      name: 'memberIds',
      label: t('members'),
      hint: t('membersHint'),
      multiple: true,
      known,
    }),
  ];

  async function submit(values: FormValues): Promise<boolean> {
    const { data } = await save({
      name: textOf(values.name),
      memberIds: listOf(values.memberIds),
      ...(group && { id: group.id, version: Number(draft.version) }),
    });

    if (data) {
      const { name, stuckRequests: count = 0 } = data;

      onClose();
      dispatch(noticeRaised(t(count > 0 ? 'savedWithStuck' : 'saved', { name, count })));
    }

    return data !== undefined;
  }

  return (
    <FormDialog
      title={title}
      width="sm"
      state={draft}
      fields={fields}
      error={error}
      onSubmit={submit}
      action={t('save')}
      isBusy={isLoading}
      onClose={onClose}
    />
  );
}
