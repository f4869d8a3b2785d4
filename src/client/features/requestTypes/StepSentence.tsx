import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { shallowEqual, useSelector } from 'react-redux';

import { peopleApi } from '@client/features/requests';
import type { ChoiceOption } from '@client/ui/forms/fields';
import { useLanguage } from '@client/ui/texts/language';
import type { Condition, StepDefinition } from '@contract/requests/requestTypes';

import { type EditorContext, operandsOf, subjectsOf } from './advancedFields';
import { useText } from './texts';

type WithApi = Parameters<ReturnType<typeof peopleApi.endpoints.getPerson.select>>[0];

/** Says a step in plain words, so that an admin can check what its fields add up to. */
export function StepSentence({
  step,
  context,
}: {
  step: StepDefinition;
  context: EditorContext;
}): ReactNode {
  const { roles, groups } = context;
  const t = useText();
  const language = useLanguage();
  const {
    userIds,
    groupIds = [],
    manager,
    fallbackId,
    quorum = 1,
    threshold,
    when = [],
    deadline,
  } = step;
  const ids = [...userIds, fallbackId ?? '', ...(deadline?.escalateToIds ?? [])];

  // The step's own fields have fetched these people.
  const names = useSelector(
    (state: WithApi) =>
      ids.map((id) => peopleApi.endpoints.getPerson.select(id)(state).data?.name ?? '…'),
    shallowEqual,
  );
  const nameOf = (id: string): string => names[ids.indexOf(id)] ?? '';
  const labelOf = (options: ChoiceOption[] | undefined, value: string): string =>
    options?.find((option) => option.value === value)?.label ?? value;
  const list = (parts: string[], type?: 'disjunction'): string =>
    new Intl.ListFormat(language, { type }).format(parts);

  const several = quorum === 'all' ? 'every' : 'some';
  const each = quorum === 1 ? 'any' : several;
  const roleNames = step.roles.map((key) => labelOf(roles, key));
  const managers = manager ? [t(`manager${manager}`)] : [];
  const approvers = [
    ...managers.map((text) =>
      fallbackId ? t('orElse', { manager: text, name: nameOf(fallbackId) }) : text,
    ),
    ...(roleNames.length > 0 ? [t(`${each}Role`, { name: list(roleNames, 'disjunction') })] : []),
    ...groupIds.map((id) => t(`${each}Group`, { name: labelOf(groups, id) })),
    ...userIds.map(nameOf),
  ];
  const people = list(approvers, quorum === 1 ? 'disjunction' : undefined);
  const signed =
    quorum === 'all' || quorum === 1
      ? t('signedBy', { people })
      : t('signedBySome', { count: quorum, people });

  const limit: Condition[] = threshold
    ? [{ field: 'amount', op: 'gte', value: threshold.amount, currency: threshold.currency }]
    : [];
  const conditions = [...limit, ...when].map(({ field, op, value, currency = '' }) =>
    [
      labelOf(subjectsOf(context), field),
      t(op),
      list(
        [value].flat().map((operand) => labelOf(operandsOf(context, field), String(operand))),
        'disjunction',
      ),
      currency,
    ]
      .join(' ')
      .trim(),
  );

  const escalation = [
    ...(deadline?.escalateToManager ? [t('theirManager')] : []),
    ...(deadline?.escalateToIds ?? []).map(nameOf),
  ];

  const sentences = [
    approvers.length > 0 ? signed : t('signedByNobody'),
    conditions.length > 0 && t('appliesWhen', { conditions: list(conditions) }),
    deadline && deadline.days > 0 && t('dueIn', { count: deadline.days }),
    escalation.length > 0 && t('escalates', { people: list(escalation) }),
  ];

  return (
    <Typography
      variant="body2"
      sx={{ p: 1, borderRadius: 1, bgcolor: 'action.hover', overflowWrap: 'anywhere' }}
    >
      {sentences.filter(Boolean).join(' ')}
    </Typography>
  );
}
