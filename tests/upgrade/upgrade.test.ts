import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { cp, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';

import type { Page } from '@contract/http/lists';
import type { RequestSummary } from '@contract/requests/requests';
import { migrations } from '@server/app/database/database';
import { modules } from '@server/app/modules';
import { permissionsOfRole } from '@server/modules/users/roles';
import { TEST_PASSWORD } from '@tests/support/server';
import { actOn } from '@tests/support/server/approvalFixture';
import { codeAt } from '@tests/support/server/authenticator';
import { backupFixturePerTest } from '@tests/support/server/backupFixture';
import { onboardingFixturePerTest } from '@tests/support/server/onboardingFixture';
import { onSqlite } from '@tests/support/server/onDatabase';
import { downloadRecord, runVerify } from '@tests/support/server/recordFixture';
import { fileOf, TusClient } from '@tests/support/server/TusClient';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import { type Contents, PUBLIC_URL } from './Contents';
import { FIXTURES, unpackFixture } from './unpackFixture';

const start = onboardingFixturePerTest();
const newFixture = backupFixturePerTest();

const formats = readdirSync(join(FIXTURES, 'sites')).map((file) => basename(file, '.zip'));

/** A release may add permissions to a built-in role, and never take one away. */
function withCurrentBuiltInRoles(page) {
  const items = page.items.map((role) => {
    const permissions = role.isBuiltIn ? permissionsOfRole(role.key, modules) : role.permissions;

    expect(permissions).toEqual(expect.arrayContaining(role.permissions));

    return { ...role, permissions };
  });

  return { ...page, items };
}

test('each released format has a fixture, and is still a migration', () => {
  expect(formats).toEqual(['0001-initial', '0009-chains']);
  expect(Object.keys(migrations)).toEqual(expect.arrayContaining(formats));
});

describe.each(formats)('a site of the format %s', (format) => {
  let folder: string;
  let remove: () => Promise<void>;
  let contents: Contents;

  beforeAll(async () => {
    ({ path: folder, remove } = await temporaryFolder());
    await unpackFixture(`sites/${format}.zip`, folder);
    contents = JSON.parse(await readFile(join(folder, 'contents.json'), 'utf8'));
  });

  afterAll(() => remove());

  /** Returns the requester's upload client. */
  async function expectEverythingIn(environment) {
    // Ten minutes later, the sessions are still valid and the mail is due.
    const now = contents.madeAt + 600_000;
    const { server, mailbox, post } = await start({
      environment: { ...environment, PUBLIC_URL },
      now: () => now,
    });
    const admin = server.client({ cookie: contents.adminCookie });
    const script = server.client({ authorization: `Bearer ${contents.apiToken}` });

    for (const [path, stored] of Object.entries(contents.answers)) {
      const response = path === '/api/roles' ? withCurrentBuiltInRoles(stored) : stored;

      expect({ path, response: (await admin.get(path)).body }).toMatchObject({ path, response });
    }

    for (const { url, sha256 } of contents.files) {
      expect(
        createHash('sha256')
          .update((await script.get(url)).bytes)
          .digest('hex'),
      ).toBe(sha256);
    }

    for (const recipient of contents.recipients) {
      await mailbox.waitForMail(recipient);
    }

    const colleague = server.client();
    const code = codeAt(contents.authenticatorKey, now);

    await colleague.signIn('colleague');

    expect((await colleague.post('/api/session/second-factor', { code })).status).toBe(200);
    // Scripts of a site from before passkeys confirm with no code.
    expect(
      (await colleague.post('/api/session/confirmation', { password: TEST_PASSWORD })).status,
    ).toBe(format < '0007' ? 204 : 400);
    expect((await post('invitation/check', { token: contents.invitationToken })).status).toBe(200);

    const approver = await server.signIn('approver');
    const decided = await actOn(approver, contents.pending, 'decisions', { decision: 'approve' });

    expect(decided.body.status).toBe('approved');

    for (const request of (await admin.get<Page<RequestSummary>>('/api/requests?view=all')).body
      .items) {
      const report = await runVerify(await downloadRecord(admin, request));

      expect(report).toContain(`${JSON.stringify(request.title)}: ${request.status},`);
      expect(report.includes('sealed afterwards')).toBe(format < '0009-chains');
      expect(report).not.toContain('Warning');
    }

    expect((await script.fileRequest()).body.number).toBe(5);

    return new TusClient(server.url, server.client({ cookie: contents.requesterCookie }));
  }

  onSqlite('opens from its data folder', async () => {
    const { environment } = await (await newFixture()).site('copy');
    const { location, sent, rest } = contents.unfinishedUpload;

    await cp(join(folder, 'data'), environment.DATA_DIR, { recursive: true });

    const tus = await expectEverythingIn(environment);

    expect(fileOf(await tus.patch(location, sent.length, Buffer.from(rest)))).toMatchObject({
      sha256: createHash('sha256')
        .update(sent + rest)
        .digest('hex'),
    });
  });

  test('opens from its backup', async () => {
    const site = await (await newFixture()).site('restored');
    const { location } = contents.unfinishedUpload;

    await site.run('restore', join(folder, 'backup'));

    expect(await (await expectEverythingIn(site.environment)).offset(location)).toBe(0);
  });
});
