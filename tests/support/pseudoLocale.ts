import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import type { Texts } from '@locales/translate';

const ROOT = path.join(__dirname, '../..');
const SOURCES = ['src', 'mocks', 'public', 'scripts'];
const CONFIGURATION = ['package.json', 'tsconfig.json', 'webpack.config.ts'];

/** A private-use variant of Russian, for its four plural forms and dates with no Latin letters. */
export const PSEUDO_LANGUAGE = 'ru-XA';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ';

/** Accents every letter outside the placeholders, so that untranslated text stands out. */
export function pseudo(text: string): string {
  return text.replace(/\{\{.*?\}\}|[a-z]/gi, (match) =>
    match.length > 1 ? match : ACCENTED.charAt(PLAIN.indexOf(match)),
  );
}

/** Such as `console/app.ts`. */
export function localeFiles(language: string): string[] {
  return readdirSync(path.join(ROOT, 'src/locales', language), {
    recursive: true,
    encoding: 'utf8',
  })
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => file.endsWith('.ts'))
    .sort();
}

export function readTexts(language: string, file: string): Texts {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- The file is found at run time.
  return (require(path.join(ROOT, 'src/locales', language, file)) as { default: Texts }).default;
}

const notTexts: Record<string, string> = {
  'language.ts': `export default { name: '${pseudo('Pseudo')}', tag: '${PSEUDO_LANGUAGE}' };`,
  'console/mui.ts': `export { ruRU as default } from '@mui/material/locale';`,
};

export const containsTexts = (file: string): boolean => !(file in notTexts);

/** Each plural form ends in a mark of its own: `¹` for one, `²` for few and `⁵` for many. */
function translateFile(file: string): string {
  const entries = Object.entries(readTexts('en', file)).flatMap(([key, text]) =>
    key.endsWith('_other')
      ? Object.entries({ one: '¹', few: '²', many: '⁵', other: '' }).map(([form, mark]) => [
          key.replace(/other$/, form),
          pseudo(text) + mark,
        ])
      : [[key, pseudo(text)]],
  );

  return `import type english from '@locales/en/${file.replace(/\.ts$/, '')}';
import type { Translation } from '@locales/translate';

export default ${JSON.stringify(Object.fromEntries(entries), null, 2)} satisfies Translation<typeof english>;
`;
}

/**
 * Copies the project, and adds only one folder to `src/locales`. The copy is inside the project, so
 * that it resolves `node_modules`, and has a fixed path, so that the compilers' caches work.
 */
export function copyWithPseudoLocale(name: string): string {
  const copy = path.join(ROOT, '.cache/pseudo-locale', name);

  for (const source of [...SOURCES, ...CONFIGURATION]) {
    rmSync(path.join(copy, source), { recursive: true, force: true });
    cpSync(path.join(ROOT, source), path.join(copy, source), {
      recursive: true,
      filter: (file) => !/node_modules$|\.test\.tsx?$/.test(file),
    });
  }

  for (const file of localeFiles('en')) {
    const target = path.join(copy, 'src/locales', PSEUDO_LANGUAGE, file);

    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, notTexts[file] ?? translateFile(file));
  }

  return copy;
}
