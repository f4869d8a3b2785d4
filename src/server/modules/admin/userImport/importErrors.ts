import { importMessages, type ImportError, type ImportErrorCode } from '@contract/admin/userImport';
import type { MessageParams } from '@contract/http/errors';

export function importError(
  line: number,
  code: ImportErrorCode,
  params: MessageParams = {},
): ImportError {
  const message = importMessages[code].replace(/\{\{(\w+)\}\}/g, (_placeholder, name: string) =>
    String(params[name]),
  );

  return { line, code, params, message };
}

/** A problem that keeps the rest of the file from being read. */
export class UnreadableFileError extends Error {
  readonly problem: ImportError;

  constructor(line: number, code: ImportErrorCode, params?: MessageParams) {
    super(code);
    this.problem = importError(line, code, params);
  }
}
