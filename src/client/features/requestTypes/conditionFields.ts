import { currencyOptions } from '@client/features/requests';
import { choicesField } from '@client/ui/forms/choicesField';
import { type ChoiceOption, type FormField, textOf } from '@client/ui/forms/fields';
import type { FormRow } from '@contract/forms';
import { organisationLimits } from '@contract/organisationLimits';
import { isNumeric, kindOf, REQUESTER_GROUPS } from '@contract/requests/conditions';
import { operators, type TypeDefinition } from '@contract/requests/requestTypes';
import type english from '@locales/en/console/admin/requestTypes';
import type { Translate } from '@locales/translate';

import { conditionPaths } from './conditionValues';

/** What the fields of a step or a condition are made from. */
export interface EditorContext {
  t: Translate<typeof english>;
  /** As typed so far. */
  definition: TypeDefinition;
  roles: ChoiceOption[];
  groups: ChoiceOption[];
}

export function subjectsOf({ t, definition, groups }: EditorContext): ChoiceOption[] {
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
  { t, definition, groups }: EditorContext,
  subject: string,
): ChoiceOption[] | undefined {
  switch (kindOf(definition, subject)) {
    case 'groups':
      return groups;
    case 'checkbox':
      return [
        { value: 'true', label: t('yes') },
        { value: 'false', label: t('no') },
      ];
    default:
      return definition.fields
        .find(({ name }) => name === subject)
        ?.options?.map((option) => ({ value: option, label: option }));
  }
}

/** The conditions that have a field, and an empty one for adding the next. */
export function conditionFields(
  prefix: 'when' | 'showWhen' | 'requiredWhen',
  row: FormRow,
  context: EditorContext,
): FormField[] {
  const { t } = context;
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
  const { t, definition } = context;
  const subject = textOf(row[`${path}.field`]);
  const kind = kindOf(definition, subject);
  const offered =
    isNumeric(kind) || kind === 'date'
      ? operators
      : operators.filter(
          (op) => op === 'eq' || op === 'ne' || (op === 'in' && kind !== 'checkbox'),
        );
  const options = operandsOf(context, subject);
  const value = { name: `${path}.value`, label: t('value'), required: true, half: true, options };

  function valueField(): FormField {
    if (row[`${path}.op`] === 'in') {
      return options ? choicesField(value) : { ...value, kind: 'longText', hint: t('valuesHint') };
    }

    if (options) {
      return { ...value, kind: 'choice' };
    }

    return isNumeric(kind)
      ? { ...value, kind: 'number' }
      : { ...value, kind: kind === 'date' ? 'date' : 'text' };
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
      options: offered.map((op) => ({ value: op, label: t(op) })),
    },
    valueField(),
    ...(kind === 'money' || kind === 'lineItems' ? [currency] : []),
  ];
}
