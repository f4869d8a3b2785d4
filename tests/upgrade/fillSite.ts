import sharp from 'sharp';

import type { Page } from '@contract/http/lists';
import { eventually } from '@tests/support/eventually';
import { actOn, defineType, signInAll } from '@tests/support/server/approvalFixture';
import { enrol } from '@tests/support/server/authenticator';
import { addPasskey } from '@tests/support/server/passkeyFixture';
import type { TestServer } from '@tests/support/server/startTestServer';
import type { TestResponse, TestClient } from '@tests/support/server/TestClient';
import { TusClient } from '@tests/support/server/TusClient';

import { type Contents, PUBLIC_URL } from './Contents';

const LISTS = [
  '/api/requests?view=all',
  '/api/requests?view=all&q=grosse',
  '/api/requests?view=pending&limit=1',
  '/api/requests?view=processed',
  '/api/overview',
  '/api/request-types',
  '/api/users',
  '/api/roles',
  '/api/drafts/sample',
  '/api/providers',
  '/api/account/passkeys',
  '/api/webhooks',
  '/api/sign-in-policy',
  '/api/audit?limit=200',
];

/** Uses each feature that stores something. */
export async function fillSite(server: TestServer): Promise<Contents> {
  const { admin, approver, requester, colleague } = await signInAll(server);
  const image = sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } });

  const files = [
    await ok(requester.upload('Größe 報告 😀.txt', 'A sample quote.')),
    await ok(requester.upload('sample.png', await image.png().toBuffer())),
  ];

  await administer(admin);

  const filed = await ok(
    requester.fileRequest({
      title: 'Sample: Größe 報告',
      amount: '1200.50',
      fileIds: files.map(({ id }) => id),
    }),
  );
  const returned = await ok(
    actOn(approver, filed, 'decisions', { decision: 'return', comment: 'Less?' }),
  );
  const edit = { title: filed.title, amount: '1100', version: returned.version };
  const again = await ok(requester.put<typeof filed>(`/api/requests/${filed.id}`, edit));
  const halfway = await ok(actOn(approver, again, 'decisions', { decision: 'approve' }));

  await ok(actOn(admin, halfway, 'decisions', { decision: 'approve' }));
  await ok(requester.fileRequest({ title: 'Sample lamp' }));

  const pending = await ok(requester.fileRequest({ title: 'Sample desk' }));
  const expense = await ok(
    requester.fileRequest({
      type: 'expense',
      title: 'Sample trip',
      currency: 'JPY',
      amount: '900',
      fields: { day: '2026-03-01' },
    }),
  );

  const tokenFields = { name: 'Sample script', expiresInDays: 30 };
  const { token } = await ok(requester.post<{ token: string }>('/api/account/tokens', tokenFields));
  const { key } = await enrol(colleague, server.clock.now());

  // The fixture's address is plain http, so this passkey is from when the site was on localhost.
  server.context.origin = 'http://localhost';
  await addPasskey(admin);
  server.context.origin = PUBLIC_URL;

  const invitee = { name: 'Sample invitee', email: 'invitee@example.com', role: 'requester' };
  const { link } = await ok(admin.post<{ link: string }>('/api/users', invitee));

  const upload = { sent: 'The first half, ', rest: 'and the second.' };
  const size = upload.sent.length + upload.rest.length;
  const location = await new TusClient(server.url, requester).begin(
    'half.txt',
    size,
    Buffer.from(upload.sent),
  );

  const draft = { values: { title: 'Sample draft' }, files: [] };

  await ok(
    admin.put('/api/drafts/sample', {
      key: 'new-request:expense',
      revision: 'first',
      replaces: [],
      content: draft,
    }),
  );

  await eventually('a held delivery', () =>
    server.context.db.selectFrom('webhookDeliveries').select('id').executeTakeFirst(),
  );

  const mail = await ok(admin.get<Page<{ to: string }>>('/api/mail?limit=200'));
  const answers: Contents['answers'] = {};

  for (const path of [...LISTS, `/api/requests/${filed.id}`, `/api/requests/${expense.id}`]) {
    answers[path] = await ok(admin.get(path));
  }

  return {
    madeAt: server.clock.now(),
    adminCookie: admin.cookieHeader,
    requesterCookie: requester.cookieHeader,
    answers,
    files: files.map(({ url, sha256 }) => ({ url, sha256 })),
    apiToken: token,
    authenticatorKey: key,
    invitationToken: link.replace(/.*#token=/, ''),
    recipients: mail.items.map(({ to }) => to),
    unfinishedUpload: { ...upload, location },
    pending: { id: pending.id, version: pending.version },
  };
}

async function administer(admin: TestClient): Promise<void> {
  const definition = defineType({ fields: [{ name: 'day', kind: 'date', label: 'Day' }] });
  const policy = {
    isRegistrationOpen: true,
    allowedDomains: ['example.com'],
    requireSecondFactor: false,
  };
  const provider = {
    id: 'sample',
    name: 'Sample',
    preset: 'github',
    clientId: 'a',
    clientSecret: 'b',
  };

  await ok(admin.post('/api/request-types', { definition }));
  await ok(admin.post('/api/roles', { name: 'Sample auditor', permissions: ['audit.read'] }));
  await ok(admin.put('/api/sign-in-policy', policy));
  await ok(admin.post('/api/providers', provider));

  // It is paused before any event, so it keeps its deliveries and never sends one.
  const webhook = { url: 'https://receiver.invalid/sample', events: ['request.returned'] };
  const { id } = await ok(admin.post<{ id: string }>('/api/webhooks', webhook));

  await ok(admin.patch(`/api/webhooks/${id}`, { isPaused: true }));
}

async function ok<Body>(response: Promise<TestResponse<Body>>): Promise<Body> {
  const { status, body } = await response;

  if (status >= 300) {
    throw new Error(`A call was refused: ${JSON.stringify(body)}`);
  }

  return body;
}
