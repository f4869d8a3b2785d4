import { permissions, type Permission } from '@contract/permissions';
import type { Role } from '@contract/users/roles';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import type { TestClient } from '@tests/support/server/TestClient';

type Requirement = 'anyone' | 'signed-in' | Permission;

/**
 * Deliberately not derived from the routes, so that opening one up takes two edits. Access to
 * individual objects is tested in each module.
 */
const table: Record<Requirement, string[]> = {
  anyone: [
    'GET /api/health',
    'GET /api/ready',
    'GET /api/openapi.json',
    'POST /api/setup',
    'POST /api/setup/check',
    'POST /api/session',
    'POST /api/session/second-factor',
    'POST /api/session/passkey',
    'POST /api/session/passkey/options',
    'DELETE /api/session',
    'POST /api/strapi/session',
    'POST /api/strapi/sign-out',
    'POST /api/strapi/claim',
    'POST /api/invitation/check',
    'POST /api/invitation/completion',
    'POST /api/registration',
    'POST /api/registration/check',
    'POST /api/registration/completion',
    'POST /api/password-reset',
    'POST /api/password-reset/check',
    'POST /api/password-reset/completion',
    'POST /api/account/email/confirmation',
    'POST /api/providers/{id}/flows',
    'POST /api/providers/{id}/session',
  ],
  'signed-in': [
    'GET /api/session',
    'GET /api/session/confirmation',
    'POST /api/session/confirmation',
    'POST /api/session/confirmation/passkey',
    'POST /api/session/confirmation/passkey/options',
    'GET /api/account/passkeys',
    'POST /api/account/passkeys',
    'POST /api/account/passkeys/options',
    'PATCH /api/account/passkeys/{id}',
    'DELETE /api/account/passkeys/{id}',
    'PATCH /api/account',
    'GET /api/account/security',
    'PUT /api/account/password',
    'POST /api/account/email',
    'GET /api/account/sessions',
    'DELETE /api/account/sessions',
    'DELETE /api/account/sessions/{id}',
    'POST /api/account/second-factor',
    'POST /api/account/second-factor/key',
    'POST /api/account/second-factor/recovery-codes',
    'DELETE /api/account/second-factor',
    'GET /api/account/tokens',
    'POST /api/account/tokens',
    'DELETE /api/account/tokens',
    'DELETE /api/account/tokens/{id}',
    'GET /api/account/identities',
    'POST /api/account/identities/{id}',
    'POST /api/account/identities/{id}/flows',
    'DELETE /api/account/identities/{id}',
    'GET /api/events',
    'GET /api/drafts',
    'GET /api/drafts/{id}',
    'PUT /api/drafts/{id}',
    'GET /api/files',
    'GET /api/files/{id}',
    'GET /api/files/{id}/content',
    'GET /api/files/{id}/thumbnail',
    'GET /api/files/{id}/pages',
    'GET /api/files/{id}/pages/{page}',
    'PATCH /api/files/{id}',
    'DELETE /api/files/{id}',
    'GET /api/people',
    'GET /api/people/{id}',
    'GET /api/roles',
    'GET /api/request-types',
    'GET /api/request-types/{key}',
    'GET /api/requests',
    'GET /api/requests/export.csv',
    'GET /api/requests/export.xlsx',
    'GET /api/requests/{id}',
    'GET /api/requests/{id}/record.pdf',
    'GET /api/requests/{id}/record.zip',
    'GET /api/signing-keys',
    'POST /api/requests/{id}/withdrawal',
    'POST /api/requests/{id}/reassignment',
    'POST /api/requests/{id}/comments',
    'GET /api/overview',
    // Managers and delegates decide whatever their role, so these two check the caller themselves.
    'POST /api/requests/{id}/decisions',
    'POST /api/decisions',
    'POST /api/decisions/challenge',
    'POST /api/requests/{id}/signers',
    'POST /api/requests/{id}/cancellation',
    'POST /api/requests/{id}/watch',
    'DELETE /api/requests/{id}/watch',
    'GET /api/views',
    'POST /api/views',
    'DELETE /api/views/{id}',
    'GET /api/notifications',
    'POST /api/notifications/read',
    'GET /api/account/mail',
    'PUT /api/account/mail',
    'GET /api/groups',
    'GET /api/calendar',
    'GET /api/account/absences',
    'POST /api/account/absences',
    'DELETE /api/account/absences/{id}',
  ],
  'requests.file': ['POST /api/requests', 'PUT /api/requests/{id}', 'POST /api/forecasts'],
  'requests.decide': [],
  'requests.oversee': [],
  'files.upload': [
    'POST /api/upload/file',
    'OPTIONS /api/uploads',
    'POST /api/uploads',
    'PATCH /api/uploads/{id}',
    'DELETE /api/uploads/{id}',
  ],
  'types.manage': [
    'POST /api/request-types',
    'PUT /api/request-types/{key}',
    'POST /api/policy-trials',
  ],
  'users.manage': [
    'GET /api/users',
    'POST /api/users',
    'POST /api/users/import',
    'GET /api/users/{id}',
    'PATCH /api/users/{id}',
    'GET /api/users/{id}/impact',
    'GET /api/users/{id}/handover',
    'POST /api/users/{id}/handover',
    'GET /api/users/{id}/absences',
    'POST /api/users/{id}/absences',
    'DELETE /api/users/{id}/absences/{absenceId}',
    'GET /api/groups/{id}',
    'POST /api/groups',
    'PATCH /api/groups/{id}',
    'DELETE /api/groups/{id}',
    'POST /api/users/{id}/deactivation',
    'DELETE /api/users/{id}/deactivation',
    'POST /api/users/{id}/invitation',
    'POST /api/users/{id}/reset-link',
    'DELETE /api/users/{id}/second-factor',
    'DELETE /api/users/{id}/sessions',
  ],
  'roles.manage': ['POST /api/roles', 'PUT /api/roles/{key}', 'DELETE /api/roles/{key}'],
  'audit.read': ['GET /api/audit', 'GET /api/audit/actors', 'GET /api/audit/export.csv'],
  'settings.manage': [
    'PUT /api/calendar',
    'GET /api/jobs',
    'POST /api/jobs/{id}/retry',
    'GET /api/mail',
    'POST /api/mail/test',
    'POST /api/mail/retry',
    'GET /api/checks',
    'POST /api/mail/{id}/retry',
    'GET /api/sign-in-policy',
    'PUT /api/sign-in-policy',
    'DELETE /api/sessions',
    'GET /api/providers',
    'POST /api/providers',
    'PUT /api/providers/{id}',
    'DELETE /api/providers/{id}',
    'POST /api/providers/{id}/test',
    'GET /api/webhooks',
    'POST /api/webhooks',
    'GET /api/webhooks/{id}',
    'PATCH /api/webhooks/{id}',
    'DELETE /api/webhooks/{id}',
    'POST /api/webhooks/{id}/secret',
    'POST /api/webhooks/{id}/test',
    'GET /api/webhooks/{id}/deliveries',
    'POST /api/webhooks/{id}/deliveries/{deliveryId}/retry',
  ],
};

const builtIn: Record<string, readonly Permission[]> = {
  requester: ['requests.file', 'files.upload'],
  approver: ['requests.file', 'files.upload', 'requests.decide'],
  admin: permissions,
};

const SIGN_OUT = 'DELETE /api/session';

const start = serverPerTest();

async function listRoutes(client: TestClient): Promise<string[]> {
  const { body } = await client.get<{ paths: Record<string, object> }>('/api/openapi.json');

  return Object.entries(body.paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => `${method.toUpperCase()} ${path}`),
  );
}

/** Sends no body and an unknown id, so that an allowed call changes nothing. */
async function call(url: string, client: TestClient, route: string): Promise<string> {
  const [method, path = ''] = route.replace(/\{\w+\}/g, 'x').split(' ');
  const response = await fetch(url + path, { method, headers: { cookie: client.cookieHeader } });

  if (response.status !== 401 && response.status !== 403) {
    await response.body?.cancel();

    return response.status >= 500 ? 'crashed' : 'allowed';
  }

  return ((await response.json()) as { code: string }).code;
}

function expectedOf(route: string, held: readonly string[] | undefined): string {
  const requirement = Object.entries(table).find(([, routes]) => routes.includes(route))?.[0];

  if (requirement === 'anyone') {
    return 'allowed';
  }

  if (!held) {
    return 'not_signed_in';
  }

  return requirement === 'signed-in' || held.includes(`${requirement}`) ? 'allowed' : 'forbidden';
}

test('every route allows exactly the callers that the table lists', async () => {
  const server = await start();
  const routes = await listRoutes(server.client());

  expect(routes.toSorted()).toEqual(Object.values(table).flat().sort());

  async function walk(who: string, client: TestClient, held?: readonly string[]) {
    const responses: string[] = [];
    const expected: string[] = [];

    for (const route of [...routes.filter((each) => each !== SIGN_OUT), SIGN_OUT]) {
      responses.push(`${who}: ${route}: ${await call(server.url, client, route)}`);
      expected.push(`${who}: ${route}: ${expectedOf(route, held)}`);
    }

    expect(responses).toEqual(expected);
  }

  await walk('nobody', server.client());

  for (const [role, held] of Object.entries(builtIn)) {
    await walk(role, await server.signIn(role), held);
  }

  // The built-in roles do not separate the admin permissions, so each gets a role of its own.
  const { id } = await server.user('colleague');

  for (const name of permissions) {
    // Each time, since the walk with `settings.manage` ends every other session.
    const admin = await server.signIn('admin');
    const { body } = await admin.post<Role>('/api/roles', { name, permissions: [name] });

    await admin.patch(`/api/users/${id}`, { role: body.key });
    await walk(`only ${name}`, await server.signIn('colleague'), [name]);
  }
}, 60_000);
