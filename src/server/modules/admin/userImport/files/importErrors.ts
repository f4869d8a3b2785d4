import type { ImportError } from '@contract/admin/userImport';
import type { MessageParams } from '@contract/http/errors';
import english from '@locales/en/shared/importErrors';
import { createTranslate } from '@locales/translate';

export type ImportErrorCode = keyof typeof english;

const t = createTranslate<typeof english>(english, 'en');

export function importError(
  line: number,
  code: ImportErrorCode,
  params: MessageParams = {},
): ImportError {
  return { line, code, params, message: t(code, params) };
}

/** An error that stops the rest of the file from being read. */
export class UnreadableFileError extends Error {
  readonly problem: ImportError;

  constructor(line: number, code: ImportErrorCode, params?: MessageParams) {
    super(code);
    this.problem = importError(line, code, params);
  }
}

const QUOTED_LENGTH = 80;

/** As much of a cell as a message shows. */
export function quote(value: string): string {
  return value.slice(0, QUOTED_LENGTH).toWellFormed();
}
