import type { FormValue } from '@contract/forms';

import { textOf } from '../fields';

/** Splits at white space, commas and semicolons, Chinese ones included. */
export function parseList(value: FormValue | undefined): string[] {
  return textOf(value)
    .split(/[\s,;，；、]+/)
    .filter(Boolean);
}
