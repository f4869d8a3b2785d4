import { currencyOptions, personField, uiOf } from '@client/features/requests';
import { type ChoiceOption, type FormField, textOf } from '@client/ui/forms/fields';
import { choicesField } from '@client/ui/forms/inputs/ChoicesInput';
import type { FormRow } from '@contract/forms';
import { organisationLimits } from '@contract/organisationLimits';
import { REQUESTER_GROUPS, subjectOf } from '@contract/requests/conditions';
import { asText } from '@contract/requests/kinds/comparisons';
import { kindOf } from '@contract/requests/kinds/registry';
import type { TypeDefinition } from '@contract/requests/requestTypes';

import { conditionPaths } from './stepValues';
import { text as t } from './texts';

const QUORUMS = [2, 3, 4, 5, 6, 7, 8, 9, 10];

/** A step's advanced fields, which a site with one approver does not need. */
export function advancedStepFields(row: FormRow, context: EditorContext): FormField[] {
  const { groups } = context;
  const counts = new Set([...QUORUMS, Math.max(Number(row.quorum) || 2, 2)]);

  const quorums = [
    { value: '1', label: t('quorumOne') },
    { value: 'all', label: t('quorumAll') },
    ...[...counts].map((count) => ({ value: String(count), label: t('quorumSome', { count }) })),
  ];

  const escalation: FormField[] = [
    { name: 'deadline.escalateToManager', kind: 'checkbox', label: t('escalateToManager') },
    personField({
      name: 'deadline.escalateToIds',
      label: t('escalateTo'),
      multiple: true,
      canDecide: true,
    }),
  ];

  return [
    ...(groups.length > 0
      ? [choicesField({ name: 'groupIds', label: t('groups'), options: groups })]
      : []),
    {
      name: 'manager',
      kind: 'choice',
      label: t('manager'),
      half: true,
      options: [
        { value: '1', label: t('manager1') },
        { value: '2', label: t('manager2') },
      ],
    },
    {
      name: 'quorum',
      kind: 'choice',
      label: t('quorum'),
      required: true,
      half: true,
      options: quorums,
    },
    ...(row.manager
      ? [personField({ name: 'fallbackId', label: t('fallback'), canDecide: true })]
      : []),
    ...conditionFields('when', row, context),
    { name: 'deadline.days', kind: 'number', label: t('deadline') },
    ...(row['deadline.days'] ? escalation : []),
  ];
}

/** `roles` are all of the site's, since filing and reading need no permission to decide. */
export function restrictionFields({ groups }: EditorContext, roles: ChoiceOption[]): FormField[] {
  const recipients = (kind: 'filer' | 'reader', hint?: string): FormField[] => [
    choicesField({ name: `${kind}s.roles`, label: t(`${kind}Roles`), hint, options: roles }),
    ...(groups.length > 0
      ? [choicesField({ name: `${kind}s.groupIds`, label: t(`${kind}Groups`), options: groups })]
      : []),
    personField({ name: `${kind}s.userIds`, label: t(`${kind}People`), multiple: true }),
  ];

  return [
    ...recipients('filer', t('filersHint')),
    ...recipients('reader'),
    { name: 'readers.isApprovedOnly', kind: 'checkbox', label: t('approvedOnly') },
    { name: 'series', kind: 'text', label: t('series'), hint: t('seriesHint') },
  ];
}

/** What the fields of a step or a condition are made from. */
export interface EditorContext {
  /** As typed so far. */
  definition: TypeDefinition;
  roles: ChoiceOption[];
  groups: ChoiceOption[];
}

export function subjectsOf({ definition, groups }: EditorContext): ChoiceOption[] {
  const standard = [
    ...(definition.hasAmount ? (['amount', 'currency'] as const) : []),
    'title',
    'description',
  ] as const;

  return [
    ...definition.fields.map(({ name, label }) => ({ value: name, label })),
    ...standard.map((name) => ({ value: name, label: t(`${name}Subject`) })),
    ...(groups.length > 0 ? [{ value: REQUESTER_GROUPS, label: t('groupsSubject') }] : []),
  ];
}

/** The values to choose from, unless the value is typed. */
export function operandsOf(
  { definition, groups }: EditorContext,
  name: string,
): ChoiceOption[] | undefined {
  if (name === REQUESTER_GROUPS) {
    return groups;
  }

  const subject = subjectOf(definition, name);
  const operand = subject && uiOf(subject).operand;

  return subject && typeof operand === 'function' ? operand(subject) : undefined;
}

/** The conditions that have a field, and an empty one for adding the next. */
export function conditionFields(
  prefix: 'when' | 'showWhen' | 'requiredWhen',
  row: FormRow,
  context: EditorContext,
): FormField[] {
  const begun = conditionPaths(prefix, row);
  const count = Math.min(
    Number(begun.at(-1)?.split('.')[1] ?? -1) + 2,
    organisationLimits.conditions,
  );
  const subjects = subjectsOf(context);

  return Array.from({ length: count }, (_, index) => `${prefix}.${index}`).flatMap(
    (path, index): FormField[] => {
      const subject = textOf(row[`${path}.field`]);
      // A condition whose field was removed is still shown, so that it can be cleared.
      const options =
        !subject || subjects.some(({ value }) => value === subject)
          ? subjects
          : [...subjects, { value: subject, label: subject }];

      return [
        {
          name: `${path}.field`,
          kind: 'choice',
          label: t(index === 0 ? prefix : 'andWhen'),
          options,
        },
        ...(subject ? comparisonFields(path, row, context) : []),
      ];
    },
  );
}

function comparisonFields(path: string, row: FormRow, context: EditorContext): FormField[] {
  const name = textOf(row[`${path}.field`]);
  // A condition whose field was removed keeps its inputs, as plain text.
  const subject = subjectOf(context.definition, name);
  const comparison = subject ? kindOf(subject).comparison : asText;
  const { operand = 'text', operators = comparison.operators } = subject ? uiOf(subject) : {};
  const options = operandsOf(context, name);
  const value = { name: `${path}.value`, label: t('value'), required: true, half: true, options };

  function valueField(): FormField {
    if (row[`${path}.op`] === 'in') {
      return options ? choicesField(value) : { ...value, kind: 'longText', hint: t('valuesHint') };
    }

    return { ...value, kind: options || typeof operand === 'function' ? 'choice' : operand };
  }

  const currency: FormField = {
    name: `${path}.currency`,
    kind: 'choice',
    label: t('thresholdCurrency'),
    options: currencyOptions,
  };

  return [
    {
      name: `${path}.op`,
      kind: 'choice',
      label: t('comparison'),
      required: true,
      half: true,
      options: operators.map((op) => ({ value: op, label: t(op) })),
    },
    valueField(),
    ...(comparison.hasCurrency ? [currency] : []),
  ];
}
