import { StartupError } from '@server/platform/errors/StartupError';

import type * as Public from './declaration';

export interface Extension {
  name: string;
  folder: string;
  declaration: Public.Module;
  client?: {
    /** The declaration's file in `dist/client`. */
    script: string;
    paths: string[];
    slices: string[];
  };
}

declare module '@server/platform/module' {
  interface Module {
    /** Set if the module comes from outside the product. */
    extension?: Extension;
  }
}

/** `predicate` completes the sentence, and may end in the error that caused it. */
export function extensionError(name: string, predicate: string, cause?: unknown): StartupError {
  const reason = cause === undefined ? '' : `: ${messageOf(cause)}`;

  return new StartupError(`The extension ${name} ${predicate}${reason.replace(/\.$/, '')}.`);
}

function messageOf(cause: unknown): string {
  return String((cause as Partial<Error> | null)?.message ?? cause).split('\n')[0] ?? '';
}
