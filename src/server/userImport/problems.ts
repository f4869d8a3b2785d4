import type { MessageParams } from '@contract/problems';
import { importMessages, type ImportProblem, type ImportProblemCode } from '@contract/userImport';

export function problemAt(
  line: number,
  code: ImportProblemCode,
  params: MessageParams = {},
): ImportProblem {
  const message = importMessages[code].replace(/\{\{(\w+)\}\}/g, (_placeholder, name: string) =>
    String(params[name]),
  );

  return { line, code, params, message };
}

/** A problem that keeps the rest of the file from being read. */
export class UnreadableFile extends Error {
  readonly problem: ImportProblem;

  constructor(line: number, code: ImportProblemCode, params?: MessageParams) {
    super(code);
    this.problem = problemAt(line, code, params);
  }
}
