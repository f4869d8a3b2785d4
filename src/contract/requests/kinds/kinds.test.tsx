import { parse } from 'csv-parse/sync';
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { MemoryRouter } from 'react-router-dom';

import { Content } from '@client/features/requests/detail/Content';
import { findLeftovers } from '@client/features/requests/types/form/LeftoverNotice';
import { requestFields, toFormValues } from '@client/features/requests/types/form/requestFields';
import { editorFields } from '@client/features/requestTypes/editorFields';
import { startingValues, toDefinition } from '@client/features/requestTypes/editorValues';
import { FieldGrid } from '@client/ui/forms/FieldGrid';
import { parseFields } from '@client/ui/forms/parseFields';
import { AppThemeProvider } from '@client/ui/theme/AppThemeProvider';
import type { TestClient } from '@tests/support/server';
import { defineType, signInAll } from '@tests/support/server/approvalFixture';
import { downloadRecord, entriesOf, readPdf, runVerify } from '@tests/support/server/recordFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import type { FormValue, FormValues } from '../../forms';
import type { FieldValue } from '../fieldValues';
import type { RequestDetail } from '../requestDetail';
import type { Condition, FieldDefinition, TypeDefinition } from '../requestTypes';
import { type FieldKind, fieldKinds } from './registry';

interface Sample {
  settings?: Partial<FieldDefinition>;
  typed: FormValue;
  stored: FieldValue;
  /** It holds for this value, and not for an empty field. */
  condition: Pick<Condition, 'op' | 'value'>;
  page: string;
  cell: string;
  pdf: string;
  /** Null if the kind is not searched. */
  query: string | null;
  /** What is offered for copying once the field is gone. */
  leftovers: string[];
}

const samples: Record<FieldKind, Sample> = {
  text: {
    typed: 'Oslo',
    stored: 'Oslo',
    condition: { op: 'eq', value: 'OSLO' },
    page: 'Oslo',
    cell: 'Oslo',
    pdf: 'Answer Oslo',
    query: 'oslo',
    leftovers: ['Oslo'],
  },
  longText: {
    typed: 'By night\nferry',
    stored: 'By night\nferry',
    condition: { op: 'eq', value: 'by night\nferry' },
    page: 'By night\nferry',
    cell: 'By night\nferry',
    pdf: 'Answer By night ferry',
    query: 'ferry',
    leftovers: ['By night\nferry'],
  },
  number: {
    typed: '1.234,5',
    stored: '1234.5',
    condition: { op: 'gt', value: '999' },
    page: '1,234.5',
    cell: '1234.5',
    pdf: 'Answer 1,234.5',
    query: '1234.50',
    leftovers: ['1.234,5'],
  },
  money: {
    typed: '$1,250.5',
    stored: '1250.50',
    condition: { op: 'gte', value: '1250.5' },
    page: '$1,250.50',
    cell: '1250.50',
    pdf: 'Answer 1,250.50 USD',
    query: '1250.5',
    leftovers: ['$1,250.5'],
  },
  date: {
    typed: '1 March 2026',
    stored: '2026-03-01',
    condition: { op: 'lt', value: '2026-03-02' },
    page: 'Mar 1, 2026',
    cell: '2026-03-01',
    pdf: 'Answer 2026-03-01',
    query: null,
    leftovers: ['1 March 2026'],
  },
  choice: {
    settings: { options: ['Railway', 'Air'] },
    typed: 'Railway',
    stored: 'Railway',
    condition: { op: 'in', value: ['Railway', 'Air'] },
    page: 'Railway',
    cell: 'Railway',
    pdf: 'Answer Railway',
    query: 'railway',
    leftovers: ['Railway'],
  },
  checkbox: {
    typed: true,
    stored: true,
    condition: { op: 'eq', value: 'true' },
    page: 'Yes',
    cell: 'Yes',
    pdf: 'Answer Yes',
    query: null,
    leftovers: [],
  },
  lineItems: {
    typed: [{ rowId: '1', quantity: '2', item: 'Ticket', unitPrice: '45,50' }],
    stored: [{ item: 'Ticket', quantity: '2', unitPrice: '45.50' }],
    condition: { op: 'eq', value: '91' },
    page: 'Total $91.00',
    cell: 'Ticket: 2 × 45.50',
    pdf: '1 Ticket 2 45.50 91.00',
    query: 'ticket',
    leftovers: ['Ticket\t2\t45,50'],
  },
};

const start = serverPerTest();

function render(node: ReactNode): string {
  const html = renderToStaticMarkup(
    <MemoryRouter>
      <AppThemeProvider>{node}</AppThemeProvider>
    </MemoryRouter>,
  );

  return html.replace(/<style.*?<\/style>|<[^>]*>/gs, '');
}

/** Opens a type in the editor, and submits it unchanged. */
function throughEditor(definition: TypeDefinition): TypeDefinition {
  const typed = startingValues(definition);
  const options = { roles: [], allRoles: [], groups: [] };
  const { values, errors } = parseFields(editorFields(typed, options, true), typed);

  expect(errors).toEqual([]);

  return toDefinition(values);
}

function throughForm(definition: TypeDefinition, typed: FormValues) {
  const form = requestFields(definition, typed, []);
  const { values, errors } = parseFields(form.fields, form.values);

  expect(errors).toEqual([]);

  return form.toRequest(values);
}

async function throughDraft(client: TestClient, values: FormValues): Promise<FormValues> {
  const path = '/api/drafts/sample';

  await client.put(path, {
    key: 'form',
    revision: 'a',
    replaces: [],
    content: { values, files: [] },
  });

  return (await client.get(path)).body.content.values;
}

test('every kind of field has a sample', () => {
  expect(Object.keys(samples).sort()).toEqual([...fieldKinds].sort());
});

test.each(fieldKinds)('a %s field works from the type editor to the search', async (kind) => {
  const sample = samples[kind];
  const when = [{ field: 'answer', ...sample.condition }];
  const definition = defineType({
    fields: [
      { name: 'answer', kind, label: 'Answer', ...sample.settings },
      { name: 'reason', kind: 'text', label: 'Reason', showWhen: when },
    ],
    steps: [
      { name: 'Always', roles: ['approver'], userIds: [] },
      { name: 'Sometimes', roles: ['admin'], userIds: [], groupIds: [], when },
    ],
  });
  const { admin, requester } = await signInAll(await start());

  // The type editor
  expect(throughEditor(definition)).toEqual(definition);
  expect((await admin.post('/api/request-types', { definition })).status).toBe(201);

  // The draft and the form
  const blank = { title: 'Trip', amount: '5' };
  const typed = await throughDraft(requester, { ...blank, 'fields.answer': sample.typed });
  const { fields, values } = requestFields(definition, typed, []);

  expect(
    render(<FieldGrid fields={fields} values={values} errors={[]} onChange={() => {}} />),
  ).toMatch(/Answer.*Reason/s);
  expect(requestFields(definition, blank, []).fields.at(-1)?.label).toBe('Answer');
  expect(findLeftovers(definition, typed)).toEqual([]);
  expect(findLeftovers({ ...definition, fields: [] }, typed)).toEqual(sample.leftovers);

  // Filing, and the form of the filed request
  const file = async (form: FormValues): Promise<RequestDetail> =>
    (await requester.post('/api/requests', { type: 'expense', ...throughForm(definition, form) }))
      .body;
  const filled = await file(typed);
  const empty = await file(blank);

  expect([filled.fields, empty.fields]).toEqual([{ answer: sample.stored }, {}]);
  expect(throughForm(definition, toFormValues(definition, filled)).fields).toEqual(filled.fields);

  // A step's condition
  expect([filled.steps.length, empty.steps.length]).toEqual([2, 1]);

  // The page
  expect(render(<Content request={filled} />)).toContain(sample.page);
  expect(render(<Content request={empty} />)).not.toContain(sample.page);

  // The export
  const csv = await requester.get('/api/requests/export.csv?sort=oldest&type=expense');

  expect(parse(csv.bytes, { bom: true, columns: true })[0].Answer).toBe(sample.cell);

  // The record
  const record = await downloadRecord(requester, filled);

  expect(entriesOf(record)[0]?.content?.fields).toEqual([
    { name: 'answer', label: 'Answer', kind, value: sample.stored },
  ]);
  await expect(runVerify(record)).resolves.toContain('Trip');
  expect((await readPdf(requester, filled)).text).toContain(sample.pdf);

  // The search
  const query = encodeURIComponent(sample.query ?? String(sample.stored));
  const { items } = (await requester.get(`/api/requests?q=${query}`)).body;

  expect(items).toMatchObject(
    sample.query ? [{ id: filled.id, matches: [{ place: 'field' }] }] : [],
  );
});
