import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { languages, translatedLanguages } from '@locales/languages';
import { createTranslate } from '@locales/translate';
import { containsTexts, localeFiles, readTexts } from '@tests/support/pseudoLocale';

const files = localeFiles('en').filter(containsTexts);

const pluralStems = (file: string) =>
  Object.keys(readTexts('en', file)).flatMap((key) => /^(.*)_other$/.exec(key)?.[1] ?? []);

/** Such as `console/ui.ts results count`, once for all plural forms. */
function placeholdersOf(language: string) {
  const found = files.flatMap((file) =>
    Object.entries(readTexts(language, file)).flatMap(([key, text]) => {
      const stem = key.replace(/_(zero|one|two|few|many|other)$/, '');
      const name = pluralStems(file).includes(stem) ? stem : key;

      return (text.match(/(?<=\{\{)\w+/g) ?? []).map((each) => `${file} ${name} ${each}`);
    }),
  );

  return [...new Set(found)].sort();
}

test('the languages are the folders, with English first', () => {
  expect(languages[0]).toBe('en');
  expect(translatedLanguages).toContain('zh');
});

test.each(translatedLanguages)('%s has the same files as English', (language) => {
  expect(localeFiles(language)).toEqual(localeFiles('en'));
});

test.each(translatedLanguages)('%s has the same placeholders as English', (language) => {
  expect(placeholdersOf(language)).toEqual(placeholdersOf('en'));
});

test.each(languages)('%s has each plural form of its grammar', (language) => {
  const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
  const missing = files.flatMap((file) =>
    pluralStems(file)
      .flatMap((stem) => forms.map((form) => `${stem}_${form}`))
      .filter((key) => !(key in readTexts(language, file))),
  );

  expect(missing).toEqual([]);
});

test('each binding names the file whose English it imports', () => {
  const src = path.join(__dirname, '../../src');
  const bindings = readdirSync(src, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => readFileSync(path.join(src, file), 'utf8'))
    .flatMap((source) =>
      [...source.matchAll(/define(?:Server)?Texts\(\s*'(.+?)',\s*(\w+)/g)].map(
        ([, file, name]) => ({
          file,
          isImported: source.includes(`import ${name} from '@locales/en/${file}'`),
        }),
      ),
    );

  expect(bindings.length).toBeGreaterThan(20);
  expect(bindings.filter(({ isImported }) => !isImported)).toEqual([]);
});

test.each([
  ['en', [1, 2], ['one', 'other']],
  ['pl', [1, 2, 5, 22, 1.5], ['one', 'few', 'many', 'few', 'other']],
  ['ar', [0, 1, 2, 3, 11, 100], ['zero', 'one', 'two', 'few', 'many', 'other']],
])('a count picks its plural form in %s', (language, counts, expected) => {
  const forms = ['zero', 'one', 'two', 'few', 'many', 'other'];
  const texts = Object.fromEntries(forms.map((form) => [`rows_${form}`, form]));
  const t = createTranslate(texts, language);

  expect(counts.map((count) => t('rows', { count }))).toEqual(expected);
});

test('a value is inserted unchanged, and a number in the language’s format', () => {
  const t = createTranslate({ sum: '{{name}}: {{count, number}}' }, 'de');

  expect(t('sum', { name: '$& {{count}}', count: 1234.5 })).toBe('$& {{count}}: 1.234,5');
});
