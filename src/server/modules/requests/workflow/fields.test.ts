import type { Problem } from '@contract/http/errors';
import type { FieldDefinition } from '@contract/requests/requestTypes';
import { defineType, signInAll } from '@tests/support/server/approvalFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

const fields: FieldDefinition[] = [
  { name: 'place', kind: 'text', label: 'Place', required: true },
  { name: 'notes', kind: 'longText', label: 'Notes' },
  { name: 'nights', kind: 'number', label: 'Nights' },
  { name: 'advance', kind: 'money', label: 'Advance' },
  { name: 'day', kind: 'date', label: 'Day' },
  { name: 'by', kind: 'choice', label: 'By', options: ['Rail', 'Air'] },
  { name: 'agreed', kind: 'checkbox', label: 'Agreed', required: true },
  { name: 'lines', kind: 'lineItems', label: 'Lines' },
];
const required = { place: 'Oslo', agreed: true };

async function withType(definition = defineType({ fields })) {
  const { admin, requester } = await signInAll(await start());

  await admin.post('/api/request-types', { definition });

  return (body: object) =>
    requester.post('/api/requests', { type: 'expense', title: 'Trip', ...body });
}

function codesOf({ body }: { body: Problem }) {
  return Object.fromEntries((body.errors ?? []).map(({ field, code }) => [field, code]));
}

test('every kind of value comes back as it was sent, and an empty one is left out', async () => {
  const file = await withType();
  const values = { ...required, nights: '-2.5', day: '2026-03-01', by: 'Rail' };
  const sent = { ...values, notes: ' ', advance: '0', lines: [] };

  const { body } = await file({ amount: '1.5', currency: 'KWD', fields: sent });

  expect(body).toMatchObject({ amount: '1.500' });
  expect(body).toHaveProperty('fields', { ...values, advance: '0.000' });
});

test('one response lists every invalid field', async () => {
  const file = await withType();

  const response = await file({
    title: ' ',
    amount: '1,5',
    fields: {
      nights: 'two',
      advance: '1.234',
      day: '2026-02-30',
      by: 'Sea',
      agreed: false,
      notes: true,
      lines: [{ item: '', quantity: '0', unitPrice: '1e3' }],
      colour: 'red',
    },
  });

  expect(codesOf(response)).toEqual({
    title: 'required',
    amount: 'invalid_amount',
    'fields.place': 'required',
    'fields.notes': 'invalid',
    'fields.nights': 'invalid_number',
    'fields.advance': 'too_many_decimals',
    'fields.day': 'invalid_date',
    'fields.by': 'invalid',
    'fields.agreed': 'required',
    'fields.lines.0.item': 'required',
    'fields.lines.0.quantity': 'invalid_amount',
    'fields.lines.0.unitPrice': 'invalid_number',
    'fields.colour': 'unknown_field',
  });
});

test('the amount is the total of the line items, so they cannot hide under a threshold', async () => {
  const file = await withType();
  const lines = [
    { item: 'Night', quantity: '3', unitPrice: '400.10' },
    { item: 'Discount', quantity: '1', unitPrice: '-0.20' },
  ];

  expect((await file({ fields: { ...required, lines } })).body).toMatchObject({
    amount: '1200.10',
  });
  expect((await file({ amount: '1200.1', fields: { ...required, lines } })).status).toBe(201);
  expect((await file({ amount: '12', fields: { ...required, lines } })).body.errors).toMatchObject([
    { field: 'amount', code: 'not_the_total', params: { limit: '1200.10' } },
  ]);
});

test('a type that is not about money takes no amount', async () => {
  const file = await withType(defineType({ hasAmount: false }));

  expect((await file({})).body).toMatchObject({ amount: null, status: 'pending' });
  expect(codesOf(await file({ amount: '5' }))).toEqual({ amount: 'needs_amount' });
});
