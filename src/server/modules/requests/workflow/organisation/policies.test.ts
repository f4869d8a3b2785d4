import type { Overview } from '@contract/dashboard/overview';
import { actOn } from '@tests/support/server/approvalFixture';
import { addCompany, approve, file, read } from '@tests/support/server/companyFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

const ANY = { roles: ['approver'] };

async function setUp() {
  return addCompany(await start(), {
    ann: 'requester',
    bob: 'approver',
    cat: 'approver',
    dan: 'requester',
  });
}

test('a resubmission takes the steps in force now, and shows each signer what changed since they signed', async () => {
  const { admin, ann, bob, cat, addType } = await setUp();
  const type = await addType([
    ANY,
    { ...ANY },
    { roles: ['admin'], threshold: { amount: '1000', currency: 'USD' } },
  ]);
  const request = await approve(bob, await file(ann, type, { amount: '10' }));
  const steps = type.steps.map((step) => ({
    ...step,
    threshold: step.threshold && { amount: '100', currency: 'USD' },
  }));
  const edit = (amount: string, version: number) =>
    ann.client.put<typeof request>(`/api/requests/${request.id}`, {
      title: 'Lamp',
      amount,
      version,
    });

  await admin.put(`/api/request-types/${type.key}`, {
    definition: { ...type, steps },
    revision: 1,
  });

  expect(
    (await edit('900', (await edit('20', request.version)).body.version)).body.steps,
  ).toHaveLength(3);
  expect((await read(bob, request)).body).toMatchObject({
    lastSigned: { amount: '10.00' },
    previous: { amount: '20.00' },
  });
  expect((await read(cat, request)).body.lastSigned).toBeNull();
});

test('conditions compare numbers, hold in another currency, and know the requester’s groups', async () => {
  const { ann, dan, addGroup, addType } = await setUp();
  const type = await addType(
    [
      { ...ANY, name: 'Long', when: [{ field: 'days', op: 'gt', value: 9 }] },
      { ...ANY, name: 'Large', when: [{ field: 'amount', op: 'gte', value: '100' }] },
      {
        ...ANY,
        name: 'Sales',
        when: [{ field: 'requester.groups', op: 'in', value: [await addGroup('Sales', dan)] }],
      },
    ],
    { fields: [{ name: 'days', kind: 'number', label: 'Days' }] },
  );
  const namesOf = async (...args: Parameters<typeof file>) =>
    (await file(...args)).steps.map(({ name }) => name);

  expect(await namesOf(ann, type, { fields: { days: '10' } })).toEqual(['Long']);
  expect(await namesOf(ann, type, { amount: '1', currency: 'EUR' })).toEqual(['Large']);
  expect(await namesOf(dan, type, { fields: { days: '9.0' } })).toEqual(['Sales']);
  expect(await file(ann, type)).toMatchObject({ status: 'pending', isStuck: true });
  await expect(
    addType([{ ...ANY, when: [{ field: 'nights', op: 'eq', value: 1 }] }]),
  ).rejects.toThrow('no such field');
});

test('a field is shown and required by a condition, and a hidden value is dropped', async () => {
  const { ann, addType } = await setUp();
  const isAbroad = [{ field: 'abroad', op: 'eq' as const, value: true }];
  const type = await addType([ANY], {
    fields: [
      { name: 'abroad', kind: 'checkbox', label: 'Abroad' },
      {
        name: 'country',
        kind: 'text',
        label: 'Country',
        showWhen: isAbroad,
        requiredWhen: isAbroad,
      },
    ],
  });

  expect(await file(ann, type, { fields: { abroad: true } })).toMatchObject({
    errors: [{ field: 'fields.country', code: 'required' }],
  });
  expect((await file(ann, type, { fields: { country: 'Peru' } })).fields).toEqual({});
});

test('a type says who files it and who reads it, and numbers its requests once each', async () => {
  const { ann, bob, dan, addGroup, addType } = await setUp();
  const values = {
    series: 'PO',
    filers: { userIds: [ann.id] },
    readers: { groupIds: [await addGroup('Accounts', dan)], isApprovedOnly: true },
  };
  const [one, other] = [await addType([ANY], values), await addType([ANY], values)];
  const requests = await Promise.all([file(ann, one), file(ann, other), file(ann, one)]);
  const [request] = requests;

  expect(requests.map(({ reference }) => reference?.replace(/-\d{4}-/, ' ')).sort()).toEqual([
    'PO 0001',
    'PO 0002',
    'PO 0003',
  ]);
  expect((await ann.client.get(`/api/requests?q=${request.reference}`)).body).toMatchObject({
    items: [{ id: request.id }],
  });
  expect(await file(dan, one)).toMatchObject({ code: 'forbidden' });
  expect((await read(dan, request)).status).toBe(404);

  await approve(bob, request);

  expect((await dan.client.get('/api/requests?view=all')).body).toMatchObject({
    items: [{ id: request.id }],
  });
});

test('cancelling needs a reason, and takes the amount out of everyone’s totals', async () => {
  const { admin, ann, bob, addType } = await setUp();
  const type = await addType([ANY]);
  const request = await approve(bob, await file(ann, type, { amount: '70' }));

  await approve(bob, await file(ann, type, { amount: '5' }));

  expect((await actOn(ann.client, request, 'cancellation')).status).toBe(400);
  expect((await actOn(bob.client, request, 'cancellation', { comment: 'No' })).status).toBe(403);
  expect((await actOn(admin, request, 'cancellation', { comment: 'Sold out' })).body.status).toBe(
    'cancelled',
  );

  for (const client of [admin, ann.client, bob.client]) {
    expect((await client.get<Overview>('/api/overview')).body.spend[0]?.amounts.at(-1)).toBe(
      '5.00',
    );
  }
});

test('a forecast names the signers, and only those duplicates that the caller may read', async () => {
  const { ann, bob, cat, dan, addType, setManager } = await setUp();
  const type = await addType([{ manager: 1 }, { userIds: [bob.id, cat.id] }]);
  const form = { type: type.key, title: 'desk LAMP', amount: '12.5' };

  await setManager(ann, bob);

  const { id } = await file(ann, type);

  expect((await ann.client.post('/api/forecasts', form)).body).toMatchObject({
    steps: [{ people: [{ name: 'bob' }] }, { people: [{ name: 'cat' }] }],
    duplicates: [{ id }],
  });
  expect((await dan.client.post('/api/forecasts', form)).body).toMatchObject({ duplicates: [] });
});

test('a trial says which requests would skip a step or be stuck, and saves nothing', async () => {
  const { admin, ann, dan, bob, addType, setManager } = await setUp();
  const type = await addType([ANY, { name: 'Finance', roles: ['admin'] }]);

  await setManager(ann, bob);
  await file(ann, type, { title: 'Small', amount: '5' });
  await file(ann, type, { title: 'Large', amount: '500' });
  await file(dan, type, { title: 'No manager', amount: '500' });

  const definition = {
    ...type,
    steps: [
      { name: 'Step 1', roles: [], userIds: [], manager: 1 },
      { ...type.steps[1], threshold: { amount: '100', currency: 'USD' } },
    ],
  };

  expect((await admin.post('/api/policy-trials', { definition })).body).toMatchObject({
    tried: 3,
    affected: [
      { title: 'No manager', isStuck: true },
      { title: 'Large', skipped: [], rerouted: ['Step 1'] },
      { title: 'Small', skipped: ['Finance'], isStuck: false },
    ],
  });
  expect((await admin.get(`/api/request-types/${type.key}`)).body).toMatchObject({ revision: 1 });
});
