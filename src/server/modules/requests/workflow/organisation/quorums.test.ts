import { actOn } from '@tests/support/server/approvalFixture';
import { addCompany, approve, awaitedAmong, file } from '@tests/support/server/companyFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

async function setUp() {
  const company = await addCompany(await start(), {
    ann: 'approver',
    bob: 'approver',
    cat: 'approver',
    dan: 'approver',
    eve: 'approver',
  });
  const { ann, bob, cat, dan } = company;

  return { ...company, groupId: await company.addGroup('Finance', ann, bob, cat, dan) };
}

test('two of a group sign side by side, from the same version, and neither counts twice', async () => {
  const { ann, bob, cat, groupId, addType } = await setUp();
  const request = await file(ann, await addType([{ groupIds: [groupId], quorum: 2 }]));
  const once = await approve(bob, request);

  expect(once).toMatchObject({
    status: 'pending',
    steps: [{ missing: 1, signatures: [{ by: { id: bob.id } }] }],
    waitingFor: { total: 2 },
  });
  expect(await approve(bob, once)).toMatchObject({ code: 'already_signed' });
  expect(await approve(cat, request)).toMatchObject({ status: 'approved' });
});

test('one rejection rejects', async () => {
  const { ann, bob, cat, groupId, addType } = await setUp();
  const request = await approve(
    bob,
    await file(ann, await addType([{ groupIds: [groupId], quorum: 'all' }])),
  );

  expect((await actOn(cat.client, request, 'decisions', { decision: 'reject' })).body.status).toBe(
    'rejected',
  );
});

test('"all" does not shrink when someone leaves, and a reassignment fills only their place', async () => {
  const { admin, ann, bob, cat, dan, eve, groupId, addType } = await setUp();
  const request = await file(ann, await addType([{ groupIds: [groupId], quorum: 'all' }]));

  await admin.patch(`/api/groups/${groupId}`, { memberIds: [bob.id] });
  expect((await admin.post(`/api/users/${dan.id}/deactivation`, {})).body).toMatchObject({
    stuckRequests: 1,
  });

  const stuck = await approve(bob, request);

  expect(stuck).toMatchObject({ status: 'pending', isStuck: true });

  const repaired = (await actOn(admin, stuck, 'reassignment', { userId: eve.id })).body;

  expect(await awaitedAmong([bob, cat, eve], repaired)).toEqual(['cat', 'eve']);
  expect(await approve(eve, repaired)).toMatchObject({ status: 'pending', isStuck: false });
  expect(await approve(cat, repaired)).toMatchObject({ status: 'approved' });
});

test('an added signer is required, on top of the quorum', async () => {
  const { ann, bob, cat, eve, groupId, addType } = await setUp();
  const filed = await file(ann, await addType([{ groupIds: [groupId] }]));
  const request = await approve(
    bob,
    (await actOn(bob.client, filed, 'signers', { userId: eve.id })).body,
  );

  expect(await awaitedAmong([cat, eve], request)).toEqual(['eve']);
  expect(await approve(eve, request)).toMatchObject({ status: 'approved' });
});

test('a group that a type names cannot be deleted', async () => {
  const { admin, groupId, addType } = await setUp();

  await addType([{ groupIds: [groupId] }]);

  expect((await admin.delete(`/api/groups/${groupId}`)).body.code).toBe('group_in_use');
});
