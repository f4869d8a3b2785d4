import { readFileSync } from 'node:fs';

import { shared } from './host';
import { toFeature } from './toFeature';

test('the console supplies exactly what the build leaves out of an extension', () => {
  const source = readFileSync('extension/scripts/configure.mjs', 'utf8');
  const [, list] = /CLIENT_SHARED = \[([^\]]+)/.exec(source);

  expect(list.match(/[@\w][^']+/g)).toEqual(Object.keys(shared));
});

test('a title or a reducer that throws is reported, and breaks nothing else', async () => {
  const fail = () => JSON.parse('');
  const report = jest.fn();
  const declaration = {
    pages: [{ path: '/notes', title: fail }],
    slices: [{ reducerPath: 'notes', reducer: fail }],
  };
  const { pages, slices } = await toFeature(
    { extensions: { notes: { default: declaration } } },
    'notes',
    report,
  );

  expect(pages[0].title()).toBe('notes');
  expect(slices[0].reducer('before', { type: 'notes/added' })).toBe('before');
  expect(report.mock.calls.map(([error]) => error.message)).toEqual([
    'The title for /notes of the extension notes threw.',
    'A reducer for notes/added of the extension notes threw.',
  ]);
});
