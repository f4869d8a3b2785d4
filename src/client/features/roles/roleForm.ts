import { noticeRaised } from '@client/features/loading';
import type { FormDefinition } from '@client/features/outbox';
import { flagOf, type FormField, textOf } from '@client/ui/forms/fields';
import { type ChangedRole, changedRoleSchema, type Role, roleSchema } from '@contract/users/roles';

import { pathOf } from './api';
import { text } from './texts';

/** A permission's checkbox, whose name is the permission. */
type Checkbox = Omit<FormField, 'kind'>;

/** Creates a role if none is given. */
export function roleForm(
  role: Omit<Role, 'isBuiltIn'> | undefined,
  checkboxes: Checkbox[],
): FormDefinition<Role | ChangedRole> {
  return {
    key: `role:${role?.key ?? ''}`,
    title: role ? text('editRole', { name: role.name }) : text('newRole'),
    values: {
      name: role?.name ?? '',
      ...Object.fromEntries(role?.permissions.map((each) => [each, true]) ?? []),
    },
    version: role?.version,
    fields: [
      { name: 'name', kind: 'text', label: text('name'), required: true, autoFocus: true },
      ...checkboxes.map((each): FormField => ({ ...each, kind: 'checkbox', half: true })),
    ],
    submit(values, { version }) {
      const name = textOf(values.name);
      const permissions = checkboxes
        .map((each) => each.name)
        .filter((each) => flagOf(values[each]));

      return {
        ...(role
          ? { method: 'PUT', path: pathOf(role.key), schema: changedRoleSchema }
          : { method: 'POST', path: '/api/roles', schema: roleSchema }),
        body: { name, permissions, version },
        event: 'roles/saved',
        invalidates: role ? ['Roles', 'Users', 'Requests'] : ['Roles'],
        onSent(saved) {
          const count = 'stuckRequests' in saved ? saved.stuckRequests : 0;

          return [noticeRaised(text(count > 0 ? 'savedWithStuck' : 'saved', { name, count }))];
        },
      };
    },
  };
}
