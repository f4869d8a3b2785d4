import { sampleFile } from '@tests/support/client/samples';

import { toPrefill } from './form/useDraft';
import { mergeSaved, resolveConflict } from './merge';

const saved = (version, values, files = []) =>
  toPrefill({ version, values, files: files.map((name) => sampleFile(name)) });
const edit = (draft, values) => ({ ...draft, values: { ...draft.values, ...values } });

test('fields and files that only one side changed are merged, and the others are conflicts', () => {
  const draft = edit(
    saved(1, { title: 'Desk', supplier: 'A', note: '', same: 'x' }, ['kept', 'removed']),
    { title: 'Mine', note: 'Mine', same: 'y' },
  );

  mergeSaved(
    draft,
    saved(2, { title: 'Desk', supplier: 'B', note: 'Theirs', same: 'y' }, ['kept', 'added']),
  );

  expect(draft.values).toEqual({ title: 'Mine', supplier: 'B', note: 'Mine', same: 'y' });
  expect(draft.files.map(({ id }) => id)).toEqual(['kept', 'added']);
  expect(draft.conflicts).toEqual(['note']);
});

test('a conflict outlives a further save, until it is answered', () => {
  const draft = edit(saved(1, { title: 'Desk', note: '' }), { title: 'Mine' });

  mergeSaved(draft, saved(2, { title: 'Theirs', note: '' }));
  mergeSaved(draft, saved(3, { title: 'Theirs', note: 'More' }));
  expect(draft.conflicts).toEqual(['title']);

  resolveConflict(draft, 'title', 'theirs');
  expect(draft).toMatchObject({ conflicts: [], values: { title: 'Theirs', note: 'More' } });
});

test('an older cached record is not merged back', () => {
  const draft = edit(saved(2, { title: 'Newer' }), {});

  expect(mergeSaved(draft, saved(1, { title: 'Older' }))).toBe(false);
  expect(draft.values.title).toBe('Newer');
});

test('a released draft of a type asks about its differences only if the type has changed since', () => {
  const [current, outdated] = ['2', '1'].map((revision) => ({
    values: { name: 'Mine', revision },
    files: [],
  }));

  [current, outdated].forEach((draft) => mergeSaved(draft, saved(2, { name: 'Saved' })));

  expect([current.conflicts, outdated.conflicts]).toEqual([[], ['name']]);
  expect(outdated.values).toEqual({ name: 'Mine' });
});
