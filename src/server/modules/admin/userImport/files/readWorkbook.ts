import { posix } from 'node:path';

import { HttpError } from '@server/platform/errors/HttpError';

import { MAX_CELLS } from './bounds';
import { CellText } from './CellText';
import { UnreadableFileError } from './importErrors';
import { readWorksheet } from './readWorksheet';
import type { Sheet } from './table';
import { type Attributes, XmlArchive } from './XmlArchive';

/** Detects a zip file (.xlsx) or an OLE container (.xls, or a password-protected workbook). */
export function isWorkbook(bytes: Buffer): boolean {
  return ['504b0304', 'd0cf11e0'].includes(bytes.subarray(0, 4).toString('hex'));
}

/** The worksheets that hold anything. Chart sheets and macro sheets are passed over. */
export async function readWorkbook(bytes: Buffer): Promise<Sheet[]> {
  try {
    return await readSheets(await XmlArchive.open(bytes));
  } catch (error) {
    throw error instanceof HttpError ? error : new UnreadableFileError(1, 'unreadable_workbook');
  }
}

async function readSheets(archive: XmlArchive): Promise<Sheet[]> {
  const links = await readElements(archive, 'xl/_rels/workbook.xml.rels', 'Relationship');
  const pathOf = ({ Target = '' }: Attributes): string => posix.resolve('/xl', Target).slice(1);
  const stringsLink = links.find(({ Type }) => Type?.endsWith('/sharedStrings'));
  const strings = stringsLink ? await readSharedStrings(archive, pathOf(stringsLink)) : [];
  const worksheets = new Map(
    links.filter(({ Type }) => Type?.endsWith('/worksheet')).map((link) => [link.Id, link]),
  );
  const sheets: Sheet[] = [];
  let cellsLeft = MAX_CELLS;

  for (const attributes of await readElements(archive, 'xl/workbook.xml', 'sheet')) {
    const { name = '', state = 'visible' } = attributes;
    const link = worksheets.get(
      Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1],
    );

    if (link) {
      const { cellCount, ...content } = await readWorksheet(
        archive,
        pathOf(link),
        strings,
        cellsLeft,
      );

      cellsLeft -= cellCount;
      sheets.push({ name, isHidden: state !== 'visible', ...content });
    }
  }

  return sheets.filter(({ rows, isTooLarge }) => rows.length > 0 || isTooLarge);
}

async function readElements(
  archive: XmlArchive,
  path: string,
  wanted: string,
): Promise<Attributes[]> {
  const elements: Attributes[] = [];

  await archive.read(path, {
    open(name, attributes) {
      if (name === wanted) {
        elements.push(attributes);
      }
    },
  });

  return elements;
}

async function readSharedStrings(archive: XmlArchive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const content = new CellText();

  await archive.read(path, {
    open: (name) => content.open(name),
    text: (text) => content.add(text),
    close(name) {
      content.close(name);

      if (name === 'si') {
        strings.push(content.take());
      }
    },
  });

  return strings;
}
