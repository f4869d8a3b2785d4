import { readdir } from 'node:fs/promises';
import { join } from 'node:path';

import { headers } from '@contract/http/headers';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

const keyed = { [headers.idempotencyKey]: 'key-1' };

describe('one Idempotency-Key', () => {
  test('files one request, even when its calls overlap', async () => {
    const requester = await (await start()).signIn('requester');

    const overlapping = await Promise.all([1, 2, 3, 4].map(() => requester.fileRequest({}, keyed)));
    const later = await requester.fileRequest({}, keyed);

    expect(overlapping).toMatchObject(Array(4).fill({ status: 201, body: later.body }));
    expect((await requester.get('/api/requests')).body).toMatchObject({ total: 1 });
  });

  test('stores one file, even when its uploads overlap', async () => {
    const server = await start();
    const requester = await server.signIn('requester');

    const responses = await Promise.all(
      [1, 2, 3].map(() => requester.upload('a.txt', 'same', keyed)),
    );

    expect(responses).toMatchObject(Array(3).fill({ status: 201, body: responses[0]?.body }));
    expect(await readdir(join(server.dataDir, 'files'))).toEqual([responses[0]?.body.id]);
  });

  test('replays the first response to a repeated decision, even in a new session', async () => {
    const server = await start();
    const { id } = (await (await server.signIn('requester')).fileRequest()).body;

    const decide = async () =>
      (await server.signIn('approver')).post(
        `/api/requests/${id}/decisions`,
        { decision: 'approve', version: 1 },
        keyed,
      );

    const first = await decide();

    expect(await decide()).toMatchObject({ status: 200, body: first.body });
  });

  test('is rejected for a different body or file', async () => {
    const requester = await (await start()).signIn('requester');
    const forFiles = { [headers.idempotencyKey]: 'key-2' };
    const rejection = { status: 422, code: 'idempotency_key_reused' };

    await requester.fileRequest({ amount: '1' }, keyed);
    await requester.upload('a.txt', 'one', forFiles);

    expect((await requester.fileRequest({ amount: '2' }, keyed)).body).toMatchObject(rejection);
    expect((await requester.upload('a.txt', 'two', forFiles)).body).toMatchObject(rejection);
  });

  test('is not used up by a call that failed', async () => {
    const requester = await (await start()).signIn('requester');

    expect((await requester.fileRequest({ fileIds: ['unknown'] }, keyed)).status).toBe(400);
    expect((await requester.fileRequest({}, keyed)).body).toMatchObject({ number: 1 });
  });

  test('belongs to one user', async () => {
    const server = await start();

    await (await server.signIn('requester')).fileRequest({}, keyed);

    const { body } = await (await server.signIn('colleague')).fileRequest({}, keyed);

    expect(body.author.id).toBe((await server.user('colleague')).id);
  });
});

describe('the audit log', () => {
  test('records who did what', async () => {
    const server = await start();
    const requester = await server.signIn('requester');
    const file = (await requester.upload('a.txt', 'a')).body;
    const { id } = (await requester.fileRequest()).body;

    await (
      await server.signIn('admin')
    ).post(`/api/requests/${id}/decisions`, { decision: 'reject', version: 1 });

    const entries = await server.context.db
      .selectFrom('auditEntries')
      .innerJoin('users', 'users.id', 'actorId')
      .select(['username', 'action'])
      .where('subjectId', 'in', [file.id, id])
      .orderBy('auditEntries.id')
      .execute();

    expect(entries).toEqual([
      { username: 'requester', action: 'file.uploaded' },
      { username: 'requester', action: 'request.filed' },
      { username: 'admin', action: 'request.rejected' },
    ]);
  });

  test('commits in the same transaction as the change that it records', async () => {
    const server = await start({ environment: { LOG_LEVEL: 'silent' } });
    const requester = await server.signIn('requester');

    await server.context.db.schema.dropTable('auditEntries').execute();

    expect((await requester.fileRequest()).status).toBe(500);
    expect((await requester.upload('a.txt', 'a')).status).toBe(500);
    expect((await requester.get('/api/requests')).body).toMatchObject({ total: 0 });
    expect(await readdir(join(server.dataDir, 'files'))).toEqual([]);
  });

  test('cannot be changed or emptied', async () => {
    const { db } = (await start()).context;
    const rejection = { message: 'The audit log is append-only.' };

    await expect(db.deleteFrom('auditEntries').execute()).rejects.toMatchObject(rejection);
    await expect(
      db
        .updateTable('auditEntries')
        .set({ action: 'other' } as never)
        .execute(),
    ).rejects.toMatchObject(rejection);
  });
});
