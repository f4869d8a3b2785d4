import type { RequestType, TypeDefinition } from '@contract/requests/requestTypes';
import { actOn, defineType, signInAll } from '@tests/support/server/approvalFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

const path = '/api/request-types/expense';
const field = { name: 'place', kind: 'text', label: 'Place' } as const;
const step = { name: 'Check', roles: ['approver'], userIds: [] };
const threshold = { amount: '100', currency: 'USD' };

test('the built-in types come first, and can be imported as copies', async () => {
  const { admin, requester } = await signInAll(await start());
  const { body: builtIn } = await admin.get<RequestType>('/api/request-types/work-order');
  const definition = { ...builtIn.definition, key: 'a-copy', name: 'A copy' };

  expect((await requester.post('/api/request-types', { definition })).status).toBe(403);
  expect((await admin.post('/api/request-types', { definition })).status).toBe(201);
  expect((await requester.get('/api/request-types')).body).toMatchObject({
    items: [{ definition: { key: 'purchase-order' } }, builtIn, { definition, revision: 1 }],
  });
});

test('an invalid definition is rejected with the path of the invalid field', async () => {
  const { admin } = await signInAll(await start());
  const lines = { ...field, kind: 'lineItems' } as const;

  const cases: [Partial<TypeDefinition>, string, string][] = [
    [{ key: 'work-order' }, 'key', 'taken'],
    [{ key: 'a/b' }, 'key', 'invalid_name'],
    [{ defaultCurrency: 'ABC' }, 'defaultCurrency', 'invalid'],
    [{ fields: [{ ...field, label: ' ' }] }, 'fields.0.label', 'required'],
    [{ fields: [field, field] }, 'fields.1.name', 'taken'],
    [{ fields: [{ ...field, name: 'amount' }] }, 'fields.0.name', 'taken'],
    [{ fields: [{ ...field, name: 'constructor' }] }, 'fields.0.name', 'taken'],
    [{ fields: [{ ...field, name: '__proto__' }] }, 'fields.0.name', 'invalid_name'],
    [{ fields: [{ ...field, kind: 'choice' }] }, 'fields.0.options', 'required'],
    [{ fields: [lines, { ...lines, name: 'more' }] }, 'fields.1.kind', 'too_many'],
    [{ steps: [] }, 'steps', 'required'],
    [{ steps: [{ ...step, roles: [] }] }, 'steps.0.roles', 'names_nobody'],
    [{ steps: [{ ...step, roles: ['requester'] }] }, 'steps.0.roles', 'cannot_decide'],
    [{ steps: [{ ...step, userIds: ['nobody'] }] }, 'steps.0.userIds', 'cannot_decide'],
    [{ steps: [{ ...step, threshold }] }, 'steps.0.threshold.amount', 'always_needed'],
    [
      { hasAmount: false, steps: [step, { ...step, threshold }] },
      'steps.1.threshold.amount',
      'needs_amount',
    ],
  ];

  for (const [values, fieldPath, code] of cases) {
    const { body } = await admin.post('/api/request-types', { definition: defineType(values) });

    expect(body.errors?.[0]).toMatchObject({ field: `definition.${fieldPath}`, code });
  }
});

test('changing and archiving a type leaves its requests their fields, and an edit takes the new steps', async () => {
  const { admin, approver, requester } = await signInAll(await start());
  const definition = defineType({ fields: [field] });
  const content = { title: 'Trip', amount: '5', fields: { place: 'Oslo' } };

  await admin.post('/api/request-types', { definition });

  const { body: request } = await requester.fileRequest({ ...content, type: 'expense' });
  const changed = defineType({ steps: [{ ...step, roles: ['admin'] }] });

  await admin.put(path, { definition: changed, revision: 1 });

  expect((await admin.put(path, { definition, revision: 1 })).body.code).toBe('stale_version');
  expect((await requester.fileRequest({ type: 'expense', typeRevision: 1 })).body).toMatchObject({
    code: 'type_changed',
  });

  await admin.put(path, { definition: changed, revision: 2, isArchived: true });

  expect((await requester.fileRequest({ type: 'expense' })).body).toMatchObject({
    errors: [{ code: 'type_archived' }],
  });

  await requester.put(`/api/requests/${request.id}`, { ...content, version: 1 });

  expect((await approver.get(`/api/requests/${request.id}`)).status).toBe(404);

  const { body } = await actOn(admin, { ...request, version: 2 }, 'decisions', {
    decision: 'approve',
  });

  expect(body).toMatchObject({ status: 'approved', definition, fields: content.fields });
});
