import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => path.join('docs', file)),
];

const readProse = (page: string) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

/** The targets of inline links and images, except those with a scheme such as `https:`. */
function relativeLinks(page: string): string[] {
  return readProse(page).match(/(?<=\]\()(?![a-z]+:)[^)\s]+/g) ?? [];
}

/** As GitHub makes them from the headings. */
function anchors(page: string): string[] {
  return (readProse(page).match(/(?<=^#+ ).+/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(page: string, link: string): boolean {
  const [file, anchor] = link.split('#');
  const target = file ? path.join(path.dirname(page), decodeURI(file)) : page;

  return existsSync(target) && (anchor === undefined || anchors(target).includes(anchor));
}

test.each(pages)('every relative link in %s resolves', (page) => {
  expect(relativeLinks(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test('a missing file or heading is a broken link', () => {
  expect(relativeLinks('README.md')).toContain('LICENSE');
  expect(resolves('README.md', '#limits')).toBe(true);
  expect(resolves('README.md', '#no-such-heading')).toBe(false);
  expect(resolves('README.md', 'docs/no-such-page.md')).toBe(false);
});
