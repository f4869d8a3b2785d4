import { uiOf } from '@client/features/requests';
import { flagOf, listOf, rowsOf, textOf } from '@client/ui/forms/fields';
import { toRows } from '@client/ui/forms/rowsField';
import type { FormRow, FormValue, FormValues } from '@contract/forms';
import { type FieldKind, fieldKinds } from '@contract/requests/kinds/registry';
import {
  type Recipients,
  type FieldDefinition,
  type RequestType,
  textsOf,
  type TypeDefinition,
} from '@contract/requests/requestTypes';
import { translatedLanguages, type Language } from '@locales/languages';

import { fieldNameFor, typeKeyFor } from './machineNames';
import { conditionValues, toConditions, stepValues, toStep } from './stepValues';

// Fields are named by their path in the definition, to match the paths in validation errors.

export const translationNameOf = (language: Language, text: string): string =>
  `translations.${language}.${text}`;

const trimmed = (value: FormValue | undefined): string => textOf(value).trim();

/** A new field is text, and so is the preview of one whose kind is not chosen, which cannot be saved. */
export const kindInRow = (row: FormRow): FieldKind =>
  fieldKinds.find((kind) => kind === row.kind) ?? 'text';

/** `saved` is the type being replaced. */
export function startingValues(
  definition: TypeDefinition,
  saved?: Pick<RequestType, 'isArchived'>,
): FormValues {
  const {
    key,
    name,
    hasAmount,
    defaultCurrency,
    fields,
    steps,
    translations,
    filers,
    readers,
    series,
    requiresSignature,
  } = definition;
  const translated = translatedLanguages.flatMap((language) =>
    Object.entries(translations?.[language] ?? {}).map(
      ([text, translation]) => [translationNameOf(language, text), translation] as const,
    ),
  );

  return {
    key,
    name,
    hasAmount,
    defaultCurrency,
    fields: toRows(
      fields.map(
        ({ hint = '', required = false, options = [], showWhen, requiredWhen, ...field }) => ({
          ...field,
          hint,
          required,
          options: options.join('\n'),
          ...((showWhen ?? requiredWhen) && { isConditional: true }),
          ...conditionValues('showWhen', showWhen, definition),
          ...conditionValues('requiredWhen', requiredWhen, definition),
        }),
      ),
    ),
    steps: toRows(steps.map((step) => stepValues(step, definition))),
    ...((filers ?? readers ?? series) && {
      isRestricted: true,
      series: series ?? '',
      ...recipientsValues('filers', filers),
      ...recipientsValues('readers', readers),
      'readers.isApprovedOnly': readers?.isApprovedOnly ?? false,
    }),
    ...(requiresSignature && { requiresSignature }),
    ...(saved && { isArchived: saved.isArchived }),
    isTranslated: translated.length > 0,
    ...Object.fromEntries(translated),
  };
}

/** Takes values that `Form` has parsed. An empty key is generated, avoiding `takenKeys`. */
export function toDefinition(values: FormValues, takenKeys: string[] = []): TypeDefinition {
  const name = trimmed(values.name);
  const hasAmount = flagOf(values.hasAmount);

  const definition: TypeDefinition = {
    key: trimmed(values.key) || typeKeyFor(name, takenKeys),
    name,
    hasAmount,
    defaultCurrency: textOf(values.defaultCurrency),
    fields: toFields(rowsOf(values.fields)),
    steps: rowsOf(values.steps).map((row) => toStep(row, hasAmount)),
    ...(flagOf(values.requiresSignature) && { requiresSignature: true }),
    ...(flagOf(values.isRestricted) && toRestrictions(values)),
  };

  const translations = translatedLanguages.flatMap((language) => {
    const entries = textsOf(definition)
      .map((text) => [text, trimmed(values[translationNameOf(language, text)])] as const)
      .filter(([, translation]) => translation !== '');

    return entries.length > 0 ? [[language, Object.fromEntries(entries)] as const] : [];
  });

  return flagOf(values.isTranslated) && translations.length > 0
    ? { ...definition, translations: Object.fromEntries(translations) }
    : definition;
}

function toFields(rows: FormRow[]): FieldDefinition[] {
  const taken = rows.map((row) => trimmed(row.name));

  return rows.map((row) => {
    const label = trimmed(row.label);
    const hint = trimmed(row.hint);
    const name = trimmed(row.name) || fieldNameFor(label, taken);
    const kind = kindInRow(row);

    taken.push(name);

    return {
      name,
      kind,
      label,
      ...(hint && { hint }),
      ...(flagOf(row.required) && { required: true }),
      ...uiOf({ kind }).settings?.toDefinition(row),
      ...(flagOf(row.isConditional) && {
        showWhen: toConditions('showWhen', row),
        requiredWhen: toConditions('requiredWhen', row),
      }),
    };
  });
}

function recipientsValues(
  prefix: string,
  { roles = [], groupIds = [], userIds = [] }: Recipients = {},
): FormValues {
  return {
    [`${prefix}.roles`]: roles,
    [`${prefix}.groupIds`]: groupIds,
    [`${prefix}.userIds`]: userIds,
  };
}

function toRecipients(prefix: string, values: FormValues): Recipients | undefined {
  const recipients = {
    roles: listOf(values[`${prefix}.roles`]),
    groupIds: listOf(values[`${prefix}.groupIds`]),
    userIds: listOf(values[`${prefix}.userIds`]),
  };

  return Object.values(recipients).flat().length > 0 ? recipients : undefined;
}

function toRestrictions(values: FormValues): Partial<TypeDefinition> {
  const readers = toRecipients('readers', values);

  return {
    filers: toRecipients('filers', values),
    readers: readers && { ...readers, isApprovedOnly: flagOf(values['readers.isApprovedOnly']) },
    series: trimmed(values.series).toUpperCase() || undefined,
  };
}
