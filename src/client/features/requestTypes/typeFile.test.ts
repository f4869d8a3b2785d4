import type { TypeDefinition } from '@contract/requests/requestTypes';

import { startingValues, toDefinition } from './editorValues';
import { readTypeFile, toDataUrl } from './typeFile';

const definition: TypeDefinition = {
  key: 'travel',
  name: 'Größe 出差',
  hasAmount: true,
  defaultCurrency: 'EUR',
  fields: [
    { name: 'class', kind: 'choice', label: 'Class', required: true, options: ['First', 'Second'] },
    { name: 'leaves', kind: 'date', label: 'Leaves', hint: 'The first day' },
  ],
  steps: [
    { name: 'Lead', roles: ['approver'], userIds: [] },
    {
      name: 'Finance',
      roles: [],
      userIds: ['7'],
      threshold: { amount: '500.00', currency: 'EUR' },
    },
  ],
  translations: { zh: { Class: '舱位' } },
};

const json = JSON.stringify(definition);
const read = (content: string | Buffer) => readTypeFile(new Blob([Buffer.from(content)]));
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test('an exported type is imported unchanged', async () => {
  const file = await (await fetch(toDataUrl(definition))).blob();

  expect(await readTypeFile(file)).toEqual({ ok: true, definition });
});

test.each([
  ['UTF-8 with a byte-order mark', `\uFEFF${json}`],
  ['UTF-16', utf16(`\uFEFF${json}`)],
  ['big-endian UTF-16', utf16(`\uFEFF${json}`).swap16()],
  ['UTF-16 without a mark', utf16(json)],
])('a file in %s is read', async (_name, content) => {
  expect(await read(content)).toEqual({ ok: true, definition });
});

test.each([
  [' \n', { cause: 'fileEmpty' }],
  [' '.repeat(2 ** 20 + 1), { cause: 'fileTooLarge' }],
  [Buffer.from('{"name":"Größe"}', 'latin1'), { cause: 'fileEncoding' }],
  ['{"key": 1,}', { cause: 'fileSyntax', detail: expect.stringContaining('position 10') }],
  [`[${json}]`, { cause: 'fileNotType' }],
  [json.replace('"date"', '"day"'), { cause: 'fileValue', detail: 'fields.1.kind' }],
  [json.replace('500.00', '500,00'), { cause: 'fileValue', detail: 'steps.1.threshold' }],
  [json.replace('EUR', 'euro'), { cause: 'fileValue', detail: 'defaultCurrency' }],
  [json.replace('threshold', 'limit'), { cause: 'fileUnknownKey', detail: 'steps.1.limit' }],
])('an invalid file is rejected with the reason (%#)', async (content, expectedError) => {
  expect(await read(content)).toEqual({ ok: false, ...expectedError });
});

test('a definition passes through the editor unchanged', () => {
  expect(toDefinition(startingValues(definition))).toEqual(definition);
});

test('empty keys are generated from the names, and never collide', () => {
  const fields = [
    { label: 'Needed by' },
    { label: '日期' },
    { label: '地点' },
    { label: 'x', name: 'field' },
  ];
  const made = toDefinition({ name: 'Café order', fields }, ['cafe-order']);

  expect(made.key).toBe('cafe-order2');
  expect(made.fields.map(({ name }) => name)).toEqual(['neededBy', 'field2', 'field3', 'field']);
});
