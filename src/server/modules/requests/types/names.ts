import type { User } from '@contract/auth/session';
import { REQUESTER_GROUPS } from '@contract/requests/conditions';
import type { Audience, Condition, TypeDefinition } from '@contract/requests/requestTypes';

/** The roles, groups or users that one place in a definition names. */
interface Names {
  path: string;
  kind: 'role' | 'group' | 'user';
  ids: string[];
  /** They would sign, so a role or user needs the permission to. */
  signs?: boolean;
}

function inAudience(
  path: string,
  { roles = [], groupIds = [], userIds = [] }: Audience = {},
  signs = false,
): Names[] {
  return [
    { path: `${path}.roles`, kind: 'role', ids: roles, signs },
    { path: `${path}.groupIds`, kind: 'group', ids: groupIds },
    { path: `${path}.userIds`, kind: 'user', ids: userIds, signs },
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
      ...inAudience(`steps.${index}`, step, true),
      ...inConditions(`steps.${index}.when`, step.when),
      {
        path: `steps.${index}.fallbackId`,
        kind: 'user',
        ids: step.fallbackId ? [step.fallbackId] : [],
        signs: true,
      },
      {
        path: `steps.${index}.deadline.escalateToIds`,
        kind: 'user',
        ids: step.deadline?.escalateToIds ?? [],
        signs: true,
      },
    ]),
    ...fields.flatMap(({ showWhen, requiredWhen }, index) => [
      ...inConditions(`fields.${index}.showWhen`, showWhen),
      ...inConditions(`fields.${index}.requiredWhen`, requiredWhen),
    ]),
    ...inAudience('filers', filers),
    ...inAudience('readers', readers),
  ];
}

export function membersOf({ roles = [], groupIds = [], userIds = [] }: Audience = {}): string[] {
  return [...new Set([...roles, ...groupIds, ...userIds])];
}

export function isIn(
  audience: Audience | undefined,
  { id, role }: User,
  groupIds: string[],
): boolean {
  return membersOf(audience).some((member) => [id, role, ...groupIds].includes(member));
}

export function mayFile({ filers }: TypeDefinition, user: User, groupIds: string[]): boolean {
  return membersOf(filers).length === 0 || isIn(filers, user, groupIds);
}
