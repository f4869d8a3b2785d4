import type { User } from '@contract/auth/session';
import { REQUESTER_GROUPS } from '@contract/requests/conditions';
import type { Recipients, Condition, TypeDefinition } from '@contract/requests/requestTypes';

/** The roles, groups or users that one part of a definition names. */
interface Names {
  path: string;
  kind: 'role' | 'group' | 'user';
  ids: string[];
  /** They are approvers, so a role or user needs `requests.decide`. */
  decides?: boolean;
}

function inRecipients(
  path: string,
  { roles = [], groupIds = [], userIds = [] }: Recipients = {},
  decides = false,
): Names[] {
  return [
    { path: `${path}.roles`, kind: 'role', ids: roles, decides },
    { path: `${path}.groupIds`, kind: 'group', ids: groupIds },
    { path: `${path}.userIds`, kind: 'user', ids: userIds, decides },
  ];
}

function inConditions(path: string, conditions: Condition[] = []): Names[] {
  return conditions.map(({ field, value }, index) => ({
    path: `${path}.${index}.value`,
    kind: 'group',
    ids: field === REQUESTER_GROUPS ? [value].flat().map(String) : [],
  }));
}

export function listNames({ steps, fields, filers, readers }: TypeDefinition): Names[] {
  return [
    ...steps.flatMap((step, index): Names[] => [
      ...inRecipients(`steps.${index}`, step, true),
      ...inConditions(`steps.${index}.when`, step.when),
      {
        path: `steps.${index}.fallbackId`,
        kind: 'user',
        ids: step.fallbackId ? [step.fallbackId] : [],
        decides: true,
      },
      {
        path: `steps.${index}.deadline.escalateToIds`,
        kind: 'user',
        ids: step.deadline?.escalateToIds ?? [],
        decides: true,
      },
    ]),
    ...fields.flatMap(({ showWhen, requiredWhen }, index) => [
      ...inConditions(`fields.${index}.showWhen`, showWhen),
      ...inConditions(`fields.${index}.requiredWhen`, requiredWhen),
    ]),
    ...inRecipients('filers', filers),
    ...inRecipients('readers', readers),
  ];
}

export function membersOf({ roles = [], groupIds = [], userIds = [] }: Recipients = {}): string[] {
  return [...new Set([...roles, ...groupIds, ...userIds])];
}

export function isIn(
  recipients: Recipients | undefined,
  { id, role }: User,
  groupIds: string[],
): boolean {
  return membersOf(recipients).some((member) => [id, role, ...groupIds].includes(member));
}

export function mayFile({ filers }: TypeDefinition, user: User, groupIds: string[]): boolean {
  return membersOf(filers).length === 0 || isIn(filers, user, groupIds);
}
