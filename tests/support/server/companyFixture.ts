import type { Page } from '@contract/http/lists';
import type { InboxItem } from '@contract/notifications/inbox';
import type { BuiltInRole } from '@contract/permissions';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { NewRequest } from '@contract/requests/requestInputs';
import type { StepDefinition, TypeDefinition } from '@contract/requests/requestTypes';
import type { GroupSummary } from '@contract/users/groups';

import type { TestUser } from './addUser';
import { actOn, defineType, pendingFor } from './approvalFixture';
import type { TestServer } from './startTestServer';
import type { TestClient } from './TestClient';

export type Colleague = TestUser & { client: TestClient };

/** Adds signed-in people by name and role, with shortcuts for what an admin sets up. */
export async function addCompany<Name extends string>(
  server: TestServer,
  roles: Record<Name, BuiltInRole>,
) {
  const admin = await server.signIn('admin');
  const people = {} as Record<Name, Colleague>;
  let types = 0;

  for (const [name, role] of Object.entries<BuiltInRole>(roles)) {
    const user = await server.addUser({ name, username: name, role });

    people[name as Name] = { ...user, client: await server.signIn(name) };
  }

  return {
    ...people,
    admin,
    setManager: (user: Colleague, manager: Colleague | null) =>
      admin.patch(`/api/users/${user.id}`, { managerId: manager?.id ?? null }),
    addGroup: async (name: string, ...members: Colleague[]) =>
      (
        await admin.post<GroupSummary>('/api/groups', {
          name,
          memberIds: members.map(({ id }) => id),
        })
      ).body.id,
    /** Returns the saved definition. */
    async addType(steps: Partial<StepDefinition>[], values: Partial<TypeDefinition> = {}) {
      const definition = defineType({
        key: `type-${++types}`,
        steps: steps.map((step, index) => ({
          name: `Step ${index + 1}`,
          roles: [],
          userIds: [],
          ...step,
        })),
        ...values,
      });
      const { status, body } = await admin.post('/api/request-types', { definition });

      if (status !== 201) {
        throw new Error(body.detail);
      }

      return definition;
    },
  };
}

export async function file(
  author: Colleague,
  { key }: TypeDefinition,
  values: Partial<NewRequest> = {},
) {
  return (await author.client.fileRequest({ type: key, ...values })).body;
}

export async function approve({ client }: Colleague, request: RequestDetail) {
  return (await actOn(client, request, 'decisions', { decision: 'approve' })).body;
}

export function read({ client }: Colleague, { id }: RequestDetail) {
  return client.get<RequestDetail>(`/api/requests/${id}`);
}

/** The names of those among them in whose Pending the request is. */
export async function awaitedAmong(people: Colleague[], { id }: RequestDetail) {
  const lists = await Promise.all(people.map(({ client }) => pendingFor(client)));

  return people
    .filter((_, index) => lists[index]?.some((request) => request.id === id))
    .map(({ name }) => name);
}

/** The reasons in their inbox, oldest first. */
export async function inboxOf({ client }: Colleague) {
  return (await client.get<Page<InboxItem>>('/api/notifications')).body.items
    .map(({ reason }) => reason)
    .reverse();
}
