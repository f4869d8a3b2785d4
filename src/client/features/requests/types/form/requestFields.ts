import { type FormField, textOf } from '@client/ui/forms/fields';
import { parseFields } from '@client/ui/forms/parseFields';
import { formatUnambiguous } from '@client/ui/forms/parsing/parseNumber';
import { currentLanguage } from '@client/ui/texts/language';
import type { FormValues } from '@contract/forms';
import { type Facts, shownFields } from '@contract/requests/conditions';
import type { FieldValues } from '@contract/requests/fieldValues';
import { kindOf } from '@contract/requests/kinds/registry';
import type { RequestContent } from '@contract/requests/requestDetail';
import {
  type FieldDefinition,
  localise,
  type TypeDefinition,
} from '@contract/requests/requestTypes';

import { uiOf } from '../kinds/registry';
import { currencyOptions } from './currencyOptions';
import { text as t } from './texts';

export interface TypedRequest {
  title: string;
  amount?: string;
  currency: string;
  description: string;
  fields: FieldValues;
}

interface RequestFields {
  /** The fields that are shown, each required or not as the type's conditions say. */
  fields: FormField[];
  /** What they show: the typed values, with the usual currency and the total of the lines. */
  values: FormValues;
  /** What conditions see, hidden fields included. */
  facts: Facts;
  /** Takes `values` as `Form` has parsed them, and drops those of hidden fields. */
  toRequest: (parsed: FormValues) => TypedRequest;
}

/** A field has the same name in the form as in the server's errors. */
export const formNameOf = (field: FieldDefinition): string => `fields.${field.name}`;

/** The form of a request type, for what has been typed so far. `groupIds` are the requester's. */
export function requestFields(
  definition: TypeDefinition,
  typed: FormValues,
  groupIds: string[],
): RequestFields {
  const currency = textOf(typed.currency) || definition.defaultCurrency;
  const [total] = definition.fields.flatMap(
    (field) => uiOf(field).amount?.(typed[formNameOf(field)], currency) ?? [],
  );
  const values = { ...typed, currency, ...(total && { amount: formatUnambiguous(total) }) };
  const standard = standardFields(definition, currency, total !== undefined);
  const inLanguage = (text: string): string => localise(definition, text, currentLanguage());

  function toInput(field: FieldDefinition): FormField {
    const { label, hint, required } = field;
    const name = formNameOf(field);

    return uiOf(field).input(
      { name, label: inLanguage(label), hint: hint && inLanguage(hint), required },
      { field, typed: typed[name], currency, localise: inLanguage },
    );
  }

  const all = [...standard, ...definition.fields.map(toInput)];
  const request = toRequest(definition, parseFields(all, values).values);
  const facts = { ...request, amount: request.amount || null, groupIds };
  const shown = shownFields(definition, facts);

  return {
    fields: [...standard, ...shown.map(toInput)],
    values,
    facts,
    toRequest: (parsed) => toRequest({ ...definition, fields: shown }, parsed),
  };
}

function standardFields(
  { hasAmount, fields }: TypeDefinition,
  currency: string,
  isTotal: boolean,
): FormField[] {
  const hasMoney = hasAmount || fields.some((field) => kindOf(field).comparison.hasCurrency);

  const amountField: FormField = {
    name: 'amount',
    kind: 'money',
    label: t('amount'),
    required: true,
    half: true,
    currency,
    ...(isTotal && { readOnly: true, hint: t('amountIsTotal') }),
  };

  const currencyField: FormField = {
    name: 'currency',
    kind: 'choice',
    label: t('currency'),
    required: true,
    half: true,
    options: currencyOptions,
  };

  return [
    { name: 'title', kind: 'text', label: t('title'), required: true },
    ...(hasAmount ? [amountField] : []),
    ...(hasMoney ? [currencyField] : []),
    { name: 'description', kind: 'longText', label: t('description') },
  ];
}

function toRequest({ hasAmount, fields }: TypeDefinition, parsed: FormValues): TypedRequest {
  const filled = fields.flatMap((field) => {
    const value = uiOf(field).toValue(parsed[formNameOf(field)], field);

    return value === undefined ? [] : [[field.name, value] as const];
  });

  return {
    title: textOf(parsed.title),
    ...(hasAmount && { amount: textOf(parsed.amount) }),
    currency: textOf(parsed.currency),
    description: textOf(parsed.description),
    fields: Object.fromEntries(filled),
  };
}

/** Converts a filed request to form values, formatted so that they parse unambiguously. */
export function toFormValues(definition: TypeDefinition, content: RequestContent): FormValues {
  const { title, amount, currency, description, fields } = content;

  const typed = definition.fields.flatMap((field) => {
    const value = fields[field.name];

    return kindOf(field).isValue(value)
      ? [[formNameOf(field), uiOf(field).toTyped(value)] as const]
      : [];
  });

  return {
    title,
    amount: formatUnambiguous(amount ?? ''),
    currency,
    description,
    ...Object.fromEntries(typed),
  };
}
