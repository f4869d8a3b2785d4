import type { BulkOutcome } from '@contract/requests/bulkDecisions';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { DecisionsToSign } from '@contract/requests/requestInputs';
import type { DecisionChallenge } from '@contract/requests/signedDecisions';
import { actOn } from '@tests/support/server/approvalFixture';
import { addCompany, file, read, type Colleague } from '@tests/support/server/companyFixture';
import { addPasskey } from '@tests/support/server/passkeyFixture';
import { downloadRecord, entriesOf, runVerify } from '@tests/support/server/recordFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { signEntry } from '../../chain/entries';
import type { ChainEntry } from '../../chain/format';
import { signingKeyOf } from '../../chain/signingKeys';

const start = serverPerTest();

const APPROVE = { decision: 'approve' } as const;

const itemsOf = (requests: RequestDetail[]) => requests.map(({ id, version }) => ({ id, version }));

async function signerFor({ client }: Colleague) {
  const { authenticator } = await addPasskey(client);

  return async (requests: RequestDetail[], decision: Omit<DecisionsToSign, 'items'> = APPROVE) => {
    const { body } = await client.post<DecisionChallenge>('/api/decisions/challenge', {
      ...decision,
      items: itemsOf(requests),
    });

    return { ticket: body.ticket, assertion: await authenticator.get(body.options) };
  };
}

async function setUp(quorum = 1) {
  const server = await start();
  const company = await addCompany(server, { ann: 'requester', bob: 'approver', eve: 'approver' });
  const userIds = quorum === 1 ? [company.bob.id] : [company.bob.id, company.eve.id];
  const type = await company.addType([{ userIds, quorum }], { requiresSignature: true });

  return {
    server,
    ...company,
    type,
    request: await file(company.ann, type),
    sign: await signerFor(company.bob),
  };
}

const decide = async ({ client }: Colleague, request: RequestDetail, body: object) =>
  (await actOn(client, request, 'decisions', { ...APPROVE, ...body })).body;

test('a decision needs the signature, which the record then has, and which works once', async () => {
  const { bob, request, sign } = await setUp();

  for (const decision of ['approve', 'reject', 'return']) {
    expect((await decide(bob, request, { decision })).code).toBe('signature_required');
  }

  const signature = await sign([request], { ...APPROVE, comment: 'Fine' });
  const { status, timeline } = await decide(bob, request, { comment: 'Fine', signature });

  expect([status, timeline.at(-1)?.isSigned]).toEqual(['approved', true]);
  expect((await decide(bob, request, { comment: 'Fine', signature })).code).toBe('already_decided');

  expect(await runVerify(await downloadRecord(bob.client, request))).toMatch(
    /"bob" approved .*\n.*and by the passkey [\da-f]{64} on "http:\/\/localhost/,
  );
});

test('a signature does not serve for another request, decision, comment or person, nor for ever', async () => {
  const { server, ann, bob, eve, type, request, sign } = await setUp(2);
  const other = await file(ann, type);
  const signature = await sign([request]);

  const refused = [
    await decide(bob, other, { signature }),
    await decide(bob, other, { signature: { ...signature, ticket: (await sign([other])).ticket } }),
    await decide(bob, request, { signature: await sign([request]), decision: 'reject' }),
    await decide(bob, request, { signature: await sign([request]), comment: 'Added' }),
    await decide(eve, request, { signature }),
  ];

  const late = await sign([request]);

  server.clock.advance(11 * 60);
  refused.push(await decide(bob, request, { signature: late }));
  expect(refused.map(({ code }) => code)).toEqual(Array(6).fill('passkey_refused'));
  expect((await read(bob, request)).body.timeline).toHaveLength(1);
});

test('a signature does not outlive an edit, even one that changes nothing', async () => {
  const { ann, bob, request, sign } = await setUp();
  const { id, title, amount, version } = request;
  const signature = await sign([request]);
  const edited = await ann.client.put<RequestDetail>(`/api/requests/${id}`, {
    title,
    amount,
    version,
  });

  expect((await decide(bob, request, { signature })).code).toBe('stale_version');
  expect((await decide(bob, edited.body, { signature })).code).toBe('passkey_refused');
});

test("a comment, or a colleague's signature on the same step, does not spoil one", async () => {
  const { ann, bob, eve, request, sign } = await setUp(2);
  const [bobs, eves] = [await sign([request]), await (await signerFor(eve))([request])];

  await actOn(ann.client, request, 'comments', { comment: 'Soon?' });
  await decide(eve, request, { signature: eves });
  expect((await decide(bob, request, { signature: bobs })).status).toBe('approved');
  expect(
    (await runVerify(await downloadRecord(ann.client, request))).match(/by the passkey/g),
  ).toHaveLength(2);
});

test('a delegate signs with their own passkey, for the absent person', async () => {
  const { bob, eve, request } = await setUp();

  await bob.client.post('/api/account/absences', {
    delegateId: eve.id,
    from: new Date(Date.now() - 86_400_000).toISOString().slice(0, 10),
    to: new Date(Date.now() + 86_400_000).toISOString().slice(0, 10),
  });

  await decide(eve, request, { signature: await (await signerFor(eve))([request]) });
  expect(await runVerify(await downloadRecord(bob.client, request))).toMatch(
    /"eve" approved for "bob".*\n.*passkey/,
  );
});

test('one touch signs many, and each record verifies alone without naming the others', async () => {
  const { ann, bob, type, request: withdrawn, sign } = await setUp();
  const signed = [];

  for (let count = 0; count < 6; count += 1) {
    signed.push(await file(ann, type));
  }

  const unsigned = await file(ann, type);
  const signature = await sign([withdrawn, ...signed]);

  await actOn(ann.client, withdrawn, 'withdrawal');

  const { body } = await bob.client.post<{ outcomes: BulkOutcome[] }>('/api/decisions', {
    ...APPROVE,
    items: itemsOf([withdrawn, ...signed, unsigned]),
    signature,
  });

  expect(body.outcomes.map(({ status, problem }) => status ?? problem?.code)).toEqual([
    'already_withdrawn',
    ...signed.map(() => 'approved'),
    'passkey_refused',
  ]);

  for (const request of signed) {
    const zip = await downloadRecord(ann.client, request);

    expect(await runVerify(zip)).toContain('by the passkey');
    expect(signed.filter(({ id }) => JSON.stringify(entriesOf(zip)).includes(id))).toEqual([
      request,
    ]);
  }
});

test('an API token cannot stand in for the passkey, nor carry its signature', async () => {
  const { server, bob, request, sign } = await setUp();
  const { body } = await bob.client.post<{ token: string }>('/api/account/tokens', {
    name: 'Script',
    expiresInDays: 1,
  });
  const script = { ...bob, client: server.client({ authorization: `Bearer ${body.token}` }) };
  const bulk = { ...APPROVE, items: itemsOf([request]) };
  const signature = await sign([request]);

  expect((await decide(script, request, {})).code).toBe('signature_required');
  expect((await decide(script, request, { signature })).code).toBe('session_required');
  expect((await script.client.post('/api/decisions/challenge', bulk)).body.code).toBe(
    'session_required',
  );
  expect((await script.client.post('/api/decisions', { ...bulk, signature })).body.code).toBe(
    'session_required',
  );

  expect((await script.client.post('/api/decisions', bulk)).body).toMatchObject({
    outcomes: [{ problem: { code: 'signature_required' } }],
  });
});

test("the type's latest revision rules, and a request from before chains can be signed", async () => {
  const { server, admin, ann, bob, addType, sign } = await setUp();
  const type = await addType([{ userIds: [bob.id] }]);
  const request = await file(ann, type);

  await server.context.db.deleteFrom('chainEntries').execute();
  await admin.put(`/api/request-types/${type.key}`, {
    definition: { ...type, requiresSignature: true },
    revision: 1,
  });
  expect((await decide(bob, request, {})).code).toBe('signature_required');
  await decide(bob, request, { signature: await sign([request]) });
  expect(await runVerify(await downloadRecord(ann.client, request))).toMatch(
    /sealed afterwards[^]*by the passkey/,
  );
});

test.each<[string, (entry: ChainEntry) => Partial<ChainEntry>]>([
  ['the content', ({ content }) => ({ content: content && { ...content, amount: '9000.00' } })],
  ['the decision', ({ kind }) => ({ kind: kind === 'rejected' ? 'approved' : kind })],
  ['the approver', ({ passkey }) => (passkey ? { actor: { id: 'other', name: 'Other' } } : {})],
])("even the site's key cannot change %s under a passkey's signature", async (_what, change) => {
  const { server, ann, bob, request, sign } = await setUp();
  const { db } = server.context;
  const decision = { decision: 'reject' } as const;

  await decide(bob, request, { ...decision, signature: await sign([request], decision) });

  const entries = entriesOf(await downloadRecord(ann.client, request));
  let head;

  await db.deleteFrom('chainEntries').execute();

  for (const entry of entries) {
    head = signEntry(signingKeyOf(server.context), request.id, head, {
      ...entry,
      ...change(entry),
    });
    await db.insertInto('chainEntries').values(head).execute();
  }

  await expect(runVerify(await downloadRecord(ann.client, request))).rejects.toThrow(
    'entry 2: its passkey did not sign this decision',
  );
});
