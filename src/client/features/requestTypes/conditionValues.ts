import { uiOf } from '@client/features/requests';
import { textOf } from '@client/ui/forms/fields';
import { formatUnambiguous } from '@client/ui/forms/parsing/parseNumber';
import type { FormRow } from '@contract/forms';
import { organisationLimits } from '@contract/organisationLimits';
import { REQUESTER_GROUPS, subjectOf } from '@contract/requests/conditions';
import { type Condition, operators, type TypeDefinition } from '@contract/requests/requestTypes';

/* A row cannot hold rows, so its conditions are flat values such as `when.0.field`. */

/** Takes the stored conditions, in the form that has them. */
export function conditionValues(
  prefix: string,
  conditions: Condition[] = [],
  form: TypeDefinition,
): FormRow {
  return Object.fromEntries(
    conditions.flatMap(({ field, op, value, currency = '' }, index) => {
      const subject = subjectOf(form, field);
      const input = subject && uiOf(subject).operand;
      const isChosen = field === REQUESTER_GROUPS || typeof input === 'function';
      const operands = [value].flat().map(String);
      const text =
        op !== 'in' && input === 'number' ? formatUnambiguous(String(value)) : operands.join('\n');

      return Object.entries({
        field,
        op,
        currency,
        value: op === 'in' && isChosen ? operands : text,
      }).map(([part, typed]) => [`${prefix}.${index}.${part}`, typed]);
    }),
  );
}

/** The paths of the conditions that have a field. */
export function conditionPaths(prefix: string, row: FormRow): string[] {
  return Array.from(
    { length: organisationLimits.conditions },
    (_, index) => `${prefix}.${index}`,
  ).filter((path) => row[`${path}.field`]);
}

export function toConditions(prefix: string, row: FormRow): Condition[] | undefined {
  const conditions = conditionPaths(prefix, row).map((path): Condition => {
    const op = operators.find((each) => each === row[`${path}.op`]) ?? 'eq';
    const typed = row[`${path}.value`];
    const list = Array.isArray(typed)
      ? typed
      : textOf(typed)
          .split('\n')
          .map((line) => line.trim())
          .filter(Boolean);

    return {
      field: textOf(row[`${path}.field`]),
      op,
      value: op === 'in' ? list : textOf(typed),
      currency: textOf(row[`${path}.currency`]) || undefined,
    };
  });

  return conditions.length > 0 ? conditions : undefined;
}
