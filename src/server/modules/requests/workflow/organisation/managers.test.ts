import { actOn, pendingFor } from '@tests/support/server/approvalFixture';
import {
  addCompany,
  approve,
  awaitedAmong,
  file,
  inboxOf,
  read,
} from '@tests/support/server/companyFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

async function setUp() {
  const server = await start();
  const company = await addCompany(server, {
    ann: 'requester',
    bob: 'requester',
    cat: 'requester',
    dan: 'approver',
  });

  await company.setManager(company.ann, company.bob);
  await company.setManager(company.bob, company.cat);

  return { server, ...company };
}

test('a manager decides whatever their role, and nobody else sees it or is told', async () => {
  const { ann, bob, cat, dan, addType } = await setUp();
  const request = await file(ann, await addType([{ manager: 1 }]));

  expect(await awaitedAmong([ann, bob, cat, dan], request)).toEqual(['bob']);
  expect([(await read(cat, request)).status, (await read(dan, request)).status]).toEqual([
    404, 404,
  ]);
  expect([await inboxOf(bob), await inboxOf(dan)]).toEqual([['waiting'], []]);
  expect(await approve(bob, request)).toMatchObject({ status: 'approved' });
});

test('someone who is no manager and lacks the permission is still forbidden to decide', async () => {
  const { ann, addType } = await setUp();
  const request = await file(ann, await addType([{ manager: 1 }]));
  const bulk = { decision: 'approve', items: [{ id: request.id, version: 1 }] };

  expect(await approve(ann, request)).toMatchObject({ code: 'forbidden' });
  expect((await ann.client.post('/api/decisions', bulk)).body.code).toBe('forbidden');
});

test('a cycle of managers is refused, and named', async () => {
  const { ann, cat, setManager } = await setUp();

  expect((await setManager(cat, ann)).body.errors).toMatchObject([
    {
      code: 'manager_cycle',
      params: { names: 'cat → ann → bob → cat', limit: 'cat → ann → bob → cat' },
    },
  ]);
  expect((await setManager(ann, ann)).status).toBe(400);
});

test('a manager who has signed is passed over, then the fallback signs, then it is stuck', async () => {
  const { ann, bob, cat, dan, addType } = await setUp();
  const request = await file(
    ann,
    await addType([
      { manager: 1 },
      { manager: 1 },
      { manager: 2, fallbackId: dan.id },
      { manager: 1 },
    ]),
  );

  expect(await approve(dan, await approve(cat, await approve(bob, request)))).toMatchObject({
    status: 'pending',
    isStuck: true,
  });
});

test('a waiting request follows a change of manager', async () => {
  const { admin, ann, bob, dan, addType, setManager } = await setUp();
  const request = await file(ann, await addType([{ manager: 1 }]));

  expect((await setManager(ann, null)).body).toMatchObject({ stuckRequests: 1 });
  expect(await pendingFor(admin)).toMatchObject([{ isStuck: true }]);

  await setManager(ann, dan);

  expect(await awaitedAmong([bob, dan], request)).toEqual(['dan']);
  expect((await read(bob, request)).status).toBe(404);
  expect(await pendingFor(admin)).toEqual([]);
});

test('a token whose scope lacks deciding cannot decide as a manager', async () => {
  const { server, ann, bob, addType } = await setUp();
  const request = await file(ann, await addType([{ manager: 1 }]));
  const { token } = (
    await bob.client.post<{ token: string }>('/api/account/tokens', {
      name: 'Script',
      expiresInDays: 1,
      permissions: ['files.upload'],
    })
  ).body;

  expect(
    await approve({ ...bob, client: server.client({ authorization: `Bearer ${token}` }) }, request),
  ).toMatchObject({ code: 'forbidden' });
});

test('a handover moves reports and requests, and lifts a successor from below', async () => {
  const { admin, ann, bob, cat, dan, addType, setManager } = await setUp();

  await setManager(dan, bob);

  const request = await file(ann, await addType([{ manager: 1 }]));

  expect((await admin.post(`/api/users/${bob.id}/handover`, { successorId: dan.id })).body).toEqual(
    { reports: 2, requests: 1 },
  );
  expect((await admin.get(`/api/users/${dan.id}`)).body).toMatchObject({ managerId: cat.id });
  expect(await awaitedAmong([bob, dan], request)).toEqual(['dan']);
});

describe('an absence', () => {
  const DAY_SECONDS = 24 * 3600;
  const dayOf = (instant: number) => new Date(instant).toISOString().slice(0, 10);

  test('covers what waits, goes one hop, and ends but for what was signed', async () => {
    const { server, ann, bob, cat, dan, addType } = await setUp();
    const type = await addType([{ manager: 1 }, { userIds: [dan.id] }]);
    const [signed, seen] = [await file(ann, type), await file(ann, type)];
    const today = { from: dayOf(server.clock.now()), to: dayOf(server.clock.now()) };

    expect(
      (await bob.client.post('/api/account/absences', { delegateId: cat.id, ...today })).status,
    ).toBe(201);
    await cat.client.post('/api/account/absences', { delegateId: dan.id, ...today });

    expect(await awaitedAmong([bob, cat, dan], seen)).toEqual(['bob', 'cat']);
    await actOn(cat.client, seen, 'comments', { comment: 'Why?' });
    expect((await approve(cat, signed)).timeline.at(-1)).toMatchObject({
      actor: { id: cat.id },
      onBehalfOf: { id: bob.id },
    });

    server.clock.advance(DAY_SECONDS);

    const later = { ...cat, client: await server.signIn('cat') };

    expect([(await read(later, signed)).status, (await read(later, seen)).status]).toEqual([
      200, 404,
    ]);
  });

  test('never lets the author sign, and counts both as having signed', async () => {
    const { server, admin, ann, bob, cat, dan, addType } = await setUp();
    const today = { from: dayOf(server.clock.now()), to: dayOf(server.clock.now()) };
    const type = await addType([{ userIds: [dan.id] }, { userIds: [dan.id], manager: 1 }]);

    await admin.post(`/api/users/${dan.id}/absences`, { delegateId: bob.id, ...today });

    expect(await approve(bob, await file(bob, type))).toMatchObject({ code: 'own_request' });
    expect(await awaitedAmong([bob, cat, dan], await approve(bob, await file(ann, type)))).toEqual([
      'cat',
    ]);
    expect(
      (await dan.client.post('/api/account/absences', { delegateId: cat.id, ...today })).body
        .errors,
    ).toMatchObject([{ code: 'overlaps' }]);
  });
});
