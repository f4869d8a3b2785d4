import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

// Compiling the guide's page takes too long for a quick test. These catch what moves or is renamed.

const guide = readFileSync('docs/developing/add-a-page.md', 'utf8');

/** The code blocks in this language, each as its path and its text. */
function blocks(language: string): string[][] {
  const block = new RegExp(`^\`\`\`${language}\\n// (\\S+)\\n([^]*?)^\`\`\``, 'gm');

  return [...guide.matchAll(block)].map((match) => match.slice(1));
}

const newFiles = new Map(blocks('tsx?').map(([file, text]) => [file, text]));
const diffs = blocks('diff');

/** The text of the imported file, from the guide or the repository. */
function readImport(importer: string, specifier: string): string {
  const base = specifier.startsWith('.')
    ? path.posix.join(path.posix.dirname(importer), specifier)
    : specifier.replace('@', 'src/');
  const file = [`${base}.ts`, `${base}.tsx`, `${base}/index.ts`].find(
    (each) => newFiles.has(each) || existsSync(each),
  );

  return file ? (newFiles.get(file) ?? readFileSync(file, 'utf8')) : '';
}

/** The names that `text` imports from this project, and that their files do not export. */
function missingImports(file: string, text: string): string[] {
  const imports = text.matchAll(
    /import (?:type )?(\w+|\{[^}]+\}) from '((?:\.|@(?:client|contract|locales|server)\/).*)'/g,
  );

  return [...imports].flatMap(([, clause, specifier]) => {
    const source = readImport(file, specifier);
    const names = clause.startsWith('{')
      ? clause.replace(/\btype | as \w+/g, '').match(/\w+/g)
      : ['default'];

    return names
      .filter(
        (name) =>
          !new RegExp(`^export ([a-z* ]*|(type |const )?\\{[^}]*)\\b${name}\\b`, 'm').test(source),
      )
      .map((name) => `${name} from ${specifier}`);
  });
}

test('every block of the guide names its file', () => {
  expect(newFiles.size + diffs.length).toBe(guide.match(/^```(tsx?|diff)$/gm).length);
});

test.each([...newFiles, ...diffs])('what the guide imports in %s exists', (file, text) => {
  expect(missingImports(file, text)).toEqual([]);
});

test.each(diffs)("the guide's edit of %s has one place to go", (file, diff) => {
  for (const hunk of diff.split('@@\n')) {
    const context = hunk.replace(/^\+.*\n/gm, '').replace(/^[ -]/gm, '');

    expect(readFileSync(file, 'utf8').split(`\n${context}`)).toHaveLength(2);
  }
});

test('a missing file or name is a missing import', () => {
  const text = `
    import { type Column, DataTable, Table } from '@client/ui/lists/DataTable';
    import english from '@locales/en/console/gone';`;

  expect(missingImports('src/page.ts', text)).toEqual([
    'Table from @client/ui/lists/DataTable',
    'default from @locales/en/console/gone',
  ]);
});
