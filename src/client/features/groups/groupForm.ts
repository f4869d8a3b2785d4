import { noticeRaised } from '@client/features/loading';
import type { FormDefinition } from '@client/features/outbox';
import { personField } from '@client/features/requests';
import { listOf } from '@client/ui/forms/fields';
import {
  changedGroupSchema,
  type Group,
  type GroupSummary,
  groupSummarySchema,
} from '@contract/users/groups';
import type { Impact } from '@contract/users/users';

import { text } from './texts';

/** Creates a group if none is given. */
export function groupForm(group?: Group): FormDefinition<GroupSummary & Partial<Impact>> {
  const known = new Map(group?.members.map((member) => [member.id, member]));

  return {
    key: `group:${group?.id ?? ''}`,
    title: group ? text('editGroup', { name: group.name }) : text('newGroup'),
    values: { name: group?.name ?? '', memberIds: [...known.keys()] },
    version: group?.version,
    fields: [
      { name: 'name', kind: 'text', label: text('name'), required: true, autoFocus: true },
      personField({
        name: 'memberIds',
        label: text('members'),
        hint: text('membersHint'),
        multiple: true,
        known,
      }),
    ],
    submit: (values, { version }) => ({
      ...(group
        ? { method: 'PATCH', path: `/api/groups/${group.id}`, schema: changedGroupSchema }
        : { method: 'POST', path: '/api/groups', schema: groupSummarySchema }),
      body: { name: values.name, memberIds: listOf(values.memberIds), version },
      event: 'groups/saved',
      invalidates: ['Groups', 'Users'],
      onSent: ({ name, stuckRequests: count = 0 }) => [
        noticeRaised(text(count > 0 ? 'savedWithStuck' : 'saved', { name, count })),
      ],
    }),
  };
}
