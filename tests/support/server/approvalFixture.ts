import type { Problem } from '@contract/http/errors';
import type { Page } from '@contract/http/lists';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { RequestSummary } from '@contract/requests/requests';
import type { TypeDefinition } from '@contract/requests/requestTypes';
import type { DemoUsername } from '@server/modules/sampleData/demoAccounts';

import type { TestServer } from './startTestServer';
import type { TestResponse, TestClient } from './TestClient';

export async function signInAll(server: TestServer): Promise<Record<DemoUsername, TestClient>> {
  return {
    admin: await server.signIn('admin'),
    approver: await server.signIn('approver'),
    requester: await server.signIn('requester'),
    colleague: await server.signIn('colleague'),
  };
}

/** A one-step type with the key `expense`, with optional overrides. */
export function defineType(values: Partial<TypeDefinition> = {}): TypeDefinition {
  return {
    key: 'expense',
    name: 'Expense',
    hasAmount: true,
    defaultCurrency: 'USD',
    fields: [],
    steps: [{ name: 'Check', roles: ['approver'], userIds: [] }],
    ...values,
  };
}

/** Posts to one of a request's routes, with the version that `request` has. */
export function actOn(
  client: TestClient,
  { id, version }: Pick<RequestSummary, 'id' | 'version'>,
  route:
    'decisions' | 'withdrawal' | 'reassignment' | 'comments' | 'signers' | 'cancellation' | 'watch',
  body: object = {},
): Promise<TestResponse<RequestDetail & Pick<Problem, 'code' | 'errors' | 'params'>>> {
  return client.post(`/api/requests/${id}/${route}`, { version, ...body });
}

export async function pendingFor(client: TestClient): Promise<RequestSummary[]> {
  const { body } = await client.get<Page<RequestSummary>>('/api/requests?view=pending');

  return body.items;
}
