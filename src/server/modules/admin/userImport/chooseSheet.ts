import { setImmediate } from 'node:timers/promises';

import type { ImportError } from '@contract/admin/userImport';
import { toSearchText } from '@server/platform/lists/search';

import { findNamedHeader, hasAddress } from './columns/findHeader';
import { recognise } from './columns/headings';
import { MAX_ROWS_ABOVE_HEADER, tooManyRows } from './files/bounds';
import { importError, type ImportErrorCode, UnreadableFileError } from './files/importErrors';
import type { Sheet } from './files/table';

const HELP_SHEET =
  /help|instruction|read ?me|example|sample|guide|hilfe|anleitung|hinweis|beispiel|aide|exemple|ayuda|instruccion|ejemplo|istruzioni|[说說]明|示例|[范範]例|[帮幫]助|[须須]知/;

/** Higher for a sheet that is more likely to be the list of users. */
function scoreOf({ name, rows, isHidden }: Sheet): number {
  const top = rows.slice(0, 2 * MAX_ROWS_ABOVE_HEADER);
  const header = findNamedHeader(top);
  const body = top.filter(({ line }) => line > (header?.line ?? 0));
  const hasAddresses = body.some(hasAddress);
  const isList =
    hasAddresses || Boolean(header?.cells.some((cell) => recognise(cell)?.meaning === 'email'));
  // An empty list comes before a hidden one or an example, whose people nobody means to invite.
  const signs = [
    !isHidden,
    isList && !HELP_SHEET.test(toSearchText(name ?? '')),
    hasAddresses,
    header !== undefined,
    body.length > 0,
  ];

  return signs.reduce((score, sign) => 2 * score + Number(sign), 0);
}

/** The sheet that the admin named, or else the one that holds the list of users. */
export async function chooseSheet(
  sheets: Sheet[],
  wanted?: string,
): Promise<{ sheet: Sheet; notes: ImportError[] }> {
  const scores: number[] = [];

  for (const sheet of sheets) {
    scores.push(scoreOf(sheet));
    await setImmediate();
  }

  const bestScore = Math.max(...scores);
  const isNamed = wanted !== undefined && sheets[0]?.name !== null;
  const best = sheets.filter(({ name }, index) =>
    isNamed ? name === wanted : scores[index] === bestScore,
  );
  const withAddresses = sheets.filter(({ rows }) =>
    rows.slice(0, 2 * MAX_ROWS_ABOVE_HEADER).some(hasAddress),
  );
  const [sheet] = best;

  if (!sheet) {
    throw new UnreadableFileError(1, isNamed ? 'unknown_sheet' : 'empty_file', {
      value: wanted ?? '',
    });
  }

  if (best.length > 1 && withAddresses.includes(sheet)) {
    throw new UnreadableFileError(1, 'several_sheets', {
      sheets: best.map(({ name }) => `"${name}"`).join(', '),
    });
  }

  if (sheet.isTooLarge) {
    throw tooManyRows();
  }

  const noteOn = (code: ImportErrorCode, { name }: Sheet): ImportError =>
    importError(1, code, { value: name ?? '' });

  return {
    sheet,
    notes: [
      ...(sheet.isHidden ? [noteOn('hidden_sheet', sheet)] : []),
      ...withAddresses
        .filter((other) => other !== sheet)
        .map((other) => noteOn('other_sheet', other)),
    ],
  };
}
