import { uiOf } from '@client/features/requests';
import { flagOf, listOf, textOf } from '@client/ui/forms/fields';
import { formatUnambiguous } from '@client/ui/forms/parsing/parseNumber';
import type { FormRow } from '@contract/forms';
import { organisationLimits } from '@contract/organisationLimits';
import { REQUESTER_GROUPS, subjectOf } from '@contract/requests/conditions';
import {
  type Condition,
  operators,
  type StepDefinition,
  type TypeDefinition,
} from '@contract/requests/requestTypes';

export function stepValues(step: StepDefinition, definition: TypeDefinition): FormRow {
  const {
    name,
    roles,
    userIds,
    threshold,
    groupIds = [],
    manager,
    fallbackId = '',
    quorum = 1,
    when,
    deadline,
  } = step;
  const isAdvanced = groupIds.length > 0 || quorum !== 1 || [manager, when, deadline].some(Boolean);

  return {
    name,
    roles,
    userIds,
    'threshold.amount': formatUnambiguous(threshold?.amount ?? ''),
    'threshold.currency': threshold?.currency ?? definition.defaultCurrency,
    quorum: String(quorum),
    ...(isAdvanced && {
      isAdvanced,
      groupIds,
      fallbackId,
      manager: String(manager ?? ''),
      'deadline.days': String(deadline?.days ?? ''),
      'deadline.escalateToManager': deadline?.escalateToManager ?? false,
      'deadline.escalateToIds': deadline?.escalateToIds ?? [],
      ...conditionValues('when', when, definition),
    }),
  };
}

export function toStep(row: FormRow, hasAmount: boolean): StepDefinition {
  const amount = hasAmount ? textOf(row['threshold.amount']) : '';

  return {
    name: textOf(row.name).trim(),
    roles: listOf(row.roles),
    userIds: listOf(row.userIds),
    ...(amount && { threshold: { amount, currency: textOf(row['threshold.currency']) } }),
    ...(flagOf(row.isAdvanced) && toAdvanced(row)),
  };
}

function toAdvanced(row: FormRow): Partial<StepDefinition> {
  const manager = ([1, 2] as const).find((level) => String(level) === row.manager);
  const quorum = textOf(row.quorum) || '1';
  const days = textOf(row['deadline.days']);

  return {
    groupIds: listOf(row.groupIds),
    when: toConditions('when', row),
    ...(manager && { manager, fallbackId: textOf(row.fallbackId) || undefined }),
    ...(quorum !== '1' && { quorum: quorum === 'all' ? quorum : Number(quorum) }),
    ...(days && {
      deadline: {
        days: Number(days),
        escalateToManager: flagOf(row['deadline.escalateToManager']),
        escalateToIds: listOf(row['deadline.escalateToIds']),
      },
    }),
  };
}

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
