import { emailSchema } from '@contract/auth/sessionInputs';
import { foldIdentifier } from '@server/modules/users';
import { toSearchText } from '@server/platform/lists/search';

import { tidy } from '../files/table';

export interface KnownRole {
  key: string;
  /** Every name that a file may use for it. */
  names: string[];
  isGrantable: boolean;
}

const LONGEST_ADDRESS_CELL = 2000;

/** As Excel, LibreOffice and Sheets write them, in several languages. */
const ERROR_VALUE =
  /^(#(N\/[ABD]|NV|Н\/Д|I\/T|ERROR|SAKNAS|#+)!?|#[¡¿]?[\p{L}/_\d]+[!?]|Err:\d{3})$/iu;

export function isErrorValue(cell: string): boolean {
  return ERROR_VALUE.test(cell);
}

/** Mail programs write `Ann <ann@example.com>`, spreadsheets a link, and Exchange `SMTP:` before the main one. */
export function toAddress(cell: string): string {
  const start = tidy(cell.slice(0, LONGEST_ADDRESS_CELL));
  const primary = /(?:^|[;+, ])SMTP:([^;, ]+?)(?=$|[;, ]|\+\w+:)/.exec(start)?.[1];

  return foldIdentifier(primary ?? start).replace(/^[^<]*<(.+)>$|^mailto:/, '$1');
}

export function isAddress(cell: string): boolean {
  return /[@＠]/.test(cell) && emailSchema.safeParse(toAddress(cell)).success;
}

export function findRole(roles: KnownRole[], typed: string): KnownRole | undefined {
  const wanted = toSearchText(typed);

  return (
    roles.find(({ key }) => key === wanted) ??
    roles.find(({ names }) => names.some((name) => toSearchText(name) === wanted))
  );
}

/** The name in a directory path, such as `CN=Lee\, Ann,OU=Staff,DC=example`. Other text is kept. */
export function commonNameOf(text: string): string {
  return /^CN=((?:\\.|[^,\\])+),/i.exec(text)?.[1]?.replace(/\\(.)/g, '$1') ?? text;
}

export function toGroups(cell: string): string[] {
  // A comma separates groups only where nothing else does, and never inside a directory path.
  const separator = /^CN=|[;|\n；、]/i.test(cell) ? /[;|\n；、]|\s(?=CN=)/i : /[,，]/;

  return [
    ...new Set(
      cell
        .split(separator)
        .map((name) => commonNameOf(tidy(name)))
        .filter(Boolean),
    ),
  ];
}
