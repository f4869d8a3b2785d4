import type { FormRow, FormValue } from '@contract/forms';

/** Ignores what the user cannot see: row ids, and the difference between empty and absent. */
export function isSameValue(one: FormValue | undefined, other: FormValue | undefined): boolean {
  return JSON.stringify(normalise(one)) === JSON.stringify(normalise(other));
}

function normalise(value: FormValue | FormRow | undefined): unknown {
  if (Array.isArray(value)) {
    return value.length > 0 ? value.map(normalise) : undefined;
  }

  if (typeof value === 'object') {
    return Object.keys(value)
      .sort()
      .filter((name) => name !== 'rowId' && normalise(value[name]) !== undefined)
      .map((name) => [name, value[name]]);
  }

  return value || undefined;
}
