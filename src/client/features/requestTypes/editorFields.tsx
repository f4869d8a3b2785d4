import { currencyOptions, kindOptions, personField, uiOf } from '@client/features/requests';
import { flagOf, textOf, type ChoiceOption, type FormField } from '@client/ui/forms/fields';
import { choicesField } from '@client/ui/forms/inputs/ChoicesInput';
import { rowsField } from '@client/ui/forms/rowsField';
import { currentLanguage } from '@client/ui/texts/language';
import type { FormRow, FormValues } from '@contract/forms';
import { isCurrency } from '@contract/requests/money';
import { textsOf } from '@contract/requests/requestTypes';
import { translatedLanguages, type Language } from '@locales/languages';

import { advancedStepFields, restrictionFields } from './advancedFields';
import { conditionFields, type EditorContext } from './advancedFields';
import { kindInRow, toDefinition, translationNameOf } from './editorValues';
import { StepSentence } from './StepSentence';
import { toStep } from './stepValues';
import { text as t } from './texts';

/** What the editor's fields offer to choose from. */
export interface EditorOptions {
  /** Those that may decide. */
  roles: ChoiceOption[];
  allRoles: ChoiceOption[];
  groups: ChoiceOption[];
}

function fieldsOfField(row: FormRow): FormField[] {
  const options = kindOptions();

  return [
    { name: 'label', kind: 'text', label: t('label'), required: true, half: true },
    { name: 'kind', kind: 'choice', label: t('kind'), required: true, half: true, options },
    ...(uiOf({ kind: kindInRow(row) }).settings?.fields() ?? []),
    { name: 'hint', kind: 'text', label: t('hint'), half: true },
    { name: 'name', kind: 'text', label: t('key'), half: true },
    { name: 'required', kind: 'checkbox', label: t('required'), half: true },
  ];
}

function fieldsOfStep(roles: ChoiceOption[]): FormField[] {
  return [
    { name: 'name', kind: 'text', label: t('stepName'), required: true },
    choicesField({ name: 'roles', label: t('roles'), options: roles }),
    personField({ name: 'userIds', label: t('people'), multiple: true, canDecide: true }),
  ];
}

function fieldsOfThreshold(row: FormRow): FormField[] {
  const currency = textOf(row['threshold.currency']);

  return [
    {
      name: 'threshold.amount',
      kind: 'money',
      label: t('threshold'),
      hint: t('thresholdHint'),
      half: true,
      currency: isCurrency(currency) ? currency : undefined,
    },
    {
      name: 'threshold.currency',
      kind: 'choice',
      label: t('thresholdCurrency'),
      required: true,
      half: true,
      options: currencyOptions,
    },
  ];
}

export function editorFields(
  values: FormValues,
  { roles, allRoles, groups }: EditorOptions,
  isNew: boolean,
): FormField[] {
  const context: EditorContext = { definition: toDefinition(values), roles, groups };
  const language = currentLanguage();
  const languageNames = new Intl.DisplayNames(language, { type: 'language' });
  const nameOf = (target: Language): string => languageNames.of(target) ?? target;
  const languages = new Intl.ListFormat(language).format(translatedLanguages.map(nameOf));

  const translations = translatedLanguages.flatMap((target) =>
    textsOf(context.definition).map((text): FormField => ({
      name: translationNameOf(target, text),
      kind: 'text',
      label: t('translation', { text, language: nameOf(target) }),
      half: true,
    })),
  );

  const archiving: FormField = {
    name: 'isArchived',
    kind: 'checkbox',
    label: t('isArchived'),
    hint: t('archivedHint'),
  };

  return [
    { name: 'name', kind: 'text', label: t('name'), required: true },
    {
      name: 'key',
      kind: 'text',
      label: t('key'),
      half: true,
      ...(isNew ? { hint: t('keyHint') } : { required: true, readOnly: true }),
    },
    {
      name: 'defaultCurrency',
      kind: 'choice',
      label: t('defaultCurrency'),
      required: true,
      half: true,
      options: currencyOptions,
    },
    { name: 'hasAmount', kind: 'checkbox', label: t('hasAmount') },
    rowsField(
      { name: 'fields', label: t('fields'), hint: t('fieldsHint'), isSection: true },
      {
        fieldsOf: (row) => [
          ...fieldsOfField(row),
          { name: 'isConditional', kind: 'checkbox', label: t('isConditional'), half: true },
          ...(flagOf(row.isConditional)
            ? [
                ...conditionFields('showWhen', row, context),
                ...conditionFields('requiredWhen', row, context),
              ]
            : []),
        ],
        nameOf: (place) => t('field', { place }),
        newRow: { kind: 'text' },
        addLabel: t('addField'),
        isOrdered: true,
      },
    ),
    rowsField(
      { name: 'steps', label: t('steps'), hint: t('stepsHint'), required: true, isSection: true },
      {
        fieldsOf: (row) => [
          ...fieldsOfStep(roles),
          ...(flagOf(values.hasAmount) ? fieldsOfThreshold(row) : []),
          { name: 'isAdvanced', kind: 'checkbox', label: t('isAdvanced') },
          ...(flagOf(row.isAdvanced) ? advancedStepFields(row, context) : []),
          {
            name: 'sentence',
            kind: 'custom',
            label: '',
            render: () => (
              <StepSentence step={toStep(row, flagOf(values.hasAmount))} context={context} />
            ),
          },
        ],
        nameOf: (place) => t('step', { place }),
        newRow: { quorum: '1', 'threshold.currency': textOf(values.defaultCurrency) },
        addLabel: t('addStep'),
        isOrdered: true,
      },
    ),
    {
      name: 'requiresSignature',
      kind: 'checkbox',
      label: t('requiresSignature'),
      hint: flagOf(values.requiresSignature) ? t('requiresSignatureHint') : undefined,
    },
    { name: 'isRestricted', kind: 'checkbox', label: t('isRestricted') },
    ...(flagOf(values.isRestricted) ? restrictionFields(context, allRoles) : []),
    { name: 'isTranslated', kind: 'checkbox', label: t('isTranslated', { languages }) },
    ...(flagOf(values.isTranslated) ? translations : []),
    ...(isNew ? [] : [archiving]),
  ];
}
