import type { MessageParams } from '@contract/http/errors';

export type ParseResult =
  | { ok: true; value: string }
  | {
      ok: false;
      code: string;
      params?: MessageParams;
      /** The possible values of an ambiguous input. */
      choices?: string[];
    };

export function ambiguous(meanings: string[]): ParseResult {
  return { ok: false, code: 'ambiguous', choices: meanings };
}
