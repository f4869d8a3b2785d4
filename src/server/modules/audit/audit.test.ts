import { sql } from 'kysely';

import type { AuditEntry } from '@contract/audit/audit';
import type { Page } from '@contract/http/lists';
import { withTransaction } from '@server/platform/transaction';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { recordAudit } from './recordAudit';

const start = serverPerTest();

async function startWithHistory() {
  const server = await start();
  const requester = await server.signIn('requester');
  const request = (await requester.fileRequest({ title: '=Müller 報告' })).body;

  await requester.delete('/api/session');
  server.clock.advance(2 * 86_400);

  const admin = await server.signIn('admin');
  const read = async (query: string) =>
    (await admin.get<Page<AuditEntry>>(`/api/audit?${query}`)).body.items;

  return { server, admin, request, read };
}

test('says who did what, newest first, with a link to the subject', async () => {
  const { server, request, read } = await startWithHistory();
  const { id, name } = await server.user('requester');

  expect(await read(`actor=${id}&limit=3`)).toMatchObject([
    { action: 'session.ended', actor: { name }, subject: { name: 'requester@example.com' } },
    {
      action: 'request.filed',
      subject: { name: '#1 =Müller 報告', path: `/requests/${request.id}` },
    },
    { action: 'session.started', subject: { path: null } },
  ]);
});

test('filters by action, words and dates', async () => {
  const { server, read } = await startWithHistory();
  const today = new Date(server.clock.now()).toISOString().slice(0, 10);

  expect(await read('action=session.started')).toHaveLength(2);
  expect(await read('q=MÜLLER 報告')).toMatchObject([{ action: 'request.filed' }]);
  expect(await read(`from=${today}&to=${today}`)).toMatchObject([{ action: 'session.started' }]);
  expect(await read('to=2020-01-01')).toEqual([]);
});

test('lists system actions with no actor', async () => {
  const { server, read } = await startWithHistory();

  await withTransaction(server.context, (tx) =>
    recordAudit(tx, 'file.deleted', '1', { name: 'a.txt' }),
  );

  expect(await read('actor=system')).toMatchObject([{ actor: null, subject: { name: 'a.txt' } }]);
});

test('rejects a bad filter, and anyone who may not read the log', async () => {
  const { server, admin } = await startWithHistory();
  const approver = await server.signIn('approver');

  expect((await admin.get('/api/audit?from=2026-02-30')).body.errors).toMatchObject([
    { field: 'from' },
  ]);

  for (const path of ['/api/audit', '/api/audit/actors', '/api/audit/export.csv']) {
    expect((await approver.get(path)).status).toBe(403);
  }
});

test('prevents updating or deleting an entry, even by SQL', async () => {
  const { server, read } = await startWithHistory();
  const { db } = server.context;
  const before = await read('');

  for (const statement of [
    sql`update audit_entries set action = ''`,
    sql`delete from audit_entries`,
  ]) {
    await expect(statement.execute(db)).rejects.toMatchObject({
      message: 'The audit log is append-only.',
    });
  }

  expect(await read('')).toEqual(before);
});

test('exports the filtered entries, with user input as text', async () => {
  const { admin } = await startWithHistory();

  await admin.upload('=1+1', 'A file');

  const { body } = await admin.get<string>('/api/audit/export.csv?action=file.uploaded');

  expect(body.trimEnd().split('\r\n')).toEqual([
    expect.stringContaining('When (UTC),Who,Action,Subject'),
    expect.stringMatching(/,Uploaded a file,\u200B=1\+1,.*,file\.uploaded,/),
  ]);
  expect((await admin.get('/api/audit/export.csv?language=zh')).body).toContain(',上传文件,');
});
