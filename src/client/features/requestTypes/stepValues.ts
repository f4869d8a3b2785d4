import { flagOf, listOf, textOf } from '@client/ui/forms/fields';
import { formatUnambiguous } from '@client/ui/forms/parsing/parseNumber';
import type { FormRow } from '@contract/forms';
import type { StepDefinition, TypeDefinition } from '@contract/requests/requestTypes';

import { conditionValues, toConditions } from './conditionValues';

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
