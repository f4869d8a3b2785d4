import type { ReactNode } from 'react';

import { Panels } from '@client/features/loading';
import { rowsOf, textOf, type FormField } from '@client/ui/forms/fields';
import { Form, type FormProps } from '@client/ui/forms/Form';
import { parseFields } from '@client/ui/forms/parseFields';
import { formatUnambiguous } from '@client/ui/forms/parsing/parseNumber';
import { useLanguage } from '@client/ui/texts/language';
import { useFormats } from '@client/ui/texts/useFormats';
import { type Facts, shownFields } from '@contract/requests/conditions';
import type { ForecastInput } from '@contract/requests/requestInputs';
import {
  localise,
  type FieldDefinition,
  type FieldKind,
  type TypeDefinition,
} from '@contract/requests/requestTypes';

import { useListRequestTypesQuery } from '../api';
import { currencyOptions } from './currencyOptions';
import { ForecastNotice } from './ForecastNotice';
import { lineItemsField, totalOfTyped } from './lineItems';
import { formNameOf, toRequest, type TypedRequest } from './requestValues';
import { StepsPreview } from './StepsPreview';
import { useText } from './texts';

interface RequestFormProps extends Omit<FormProps, 'fields' | 'onSubmit'> {
  definition: TypeDefinition;
  onSubmit: (request: TypedRequest) => unknown;
  /** What the form will file or change. A preview has none. */
  target?: Pick<ForecastInput, 'type' | 'requestId'>;
}

const SHORT_KINDS: FieldKind[] = ['text', 'number', 'money', 'date', 'choice'];

const MONEY_KINDS: FieldKind[] = ['money', 'lineItems'];

/** The form of a request type: for filing, for editing, and as the type editor's preview. */
export function RequestForm({
  definition,
  target,
  state,
  extra,
  onSubmit,
  ...form
}: RequestFormProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const formats = useFormats();
  const { data: types } = useListRequestTypesQuery(undefined, { refetchOnMountOrArgChange: false });
  const { values } = state;
  const currency = textOf(values.currency) || definition.defaultCurrency;
  const lineContext = { currency, t, formats };
  const linesField = definition.fields.find(({ kind }) => kind === 'lineItems');
  const lines = linesField ? rowsOf(values[formNameOf(linesField)]) : [];
  const hasLines = lines.length > 0;
  const hasMoney =
    definition.hasAmount || definition.fields.some(({ kind }) => MONEY_KINDS.includes(kind));

  const shownValues = {
    ...values,
    currency,
    ...(hasLines && { amount: formatUnambiguous(totalOfTyped(lines, lineContext)) }),
  };

  function toFormField(field: FieldDefinition): FormField {
    const { kind, label, hint, required, options } = field;
    const inLanguage = (text: string): string => localise(definition, text, language);
    const common = {
      name: formNameOf(field),
      label: inLanguage(label),
      hint: hint && inLanguage(hint),
      required,
    };

    if (kind === 'lineItems') {
      return lineItemsField(common, lines, lineContext);
    }

    return {
      ...common,
      kind,
      half: SHORT_KINDS.includes(kind),
      currency: kind === 'money' ? currency : undefined,
      options: options?.map((option) => ({ value: option, label: inLanguage(option) })),
    };
  }

  const amountField: FormField = {
    name: 'amount',
    kind: 'money',
    label: t('amount'),
    required: true,
    half: true,
    currency,
    ...(hasLines && { readOnly: true, hint: t('amountIsTotal') }),
  };

  const currencyField: FormField = {
    name: 'currency',
    kind: 'choice',
    label: t('currency'),
    required: true,
    half: true,
    options: currencyOptions,
  };

  const standardFields: FormField[] = [
    { name: 'title', kind: 'text', label: t('title'), required: true },
    ...(definition.hasAmount ? [amountField] : []),
    ...(hasMoney ? [currencyField] : []),
    { name: 'description', kind: 'longText', label: t('description') },
  ];

  const parsed = parseFields(
    [...standardFields, ...definition.fields.map(toFormField)],
    shownValues,
  ).values;
  const typed = toRequest(definition, parsed);
  const facts: Facts = {
    ...typed,
    amount: typed.amount || null,
    groupIds: types?.caller?.groupIds ?? [],
  };
  const shown = { ...definition, fields: shownFields(definition, facts) };
  const latest = types?.items.find((type) => type.definition.key === target?.type)?.definition;

  return (
    <Form
      {...form}
      fields={[...standardFields, ...shown.fields.map(toFormField)]}
      state={{ ...state, values: shownValues }}
      extra={
        <>
          {extra}
          {target && (
            <Panels
              slot="requestForm"
              props={{
                values: { ...typed, type: definition.key, amount: facts.amount },
                requestId: target.requestId,
              }}
            />
          )}
          <StepsPreview definition={definition} policy={latest ?? definition} facts={facts} />
          {target && <ForecastNotice input={{ ...target, ...toRequest(shown, parsed) }} />}
        </>
      }
      onSubmit={(read) => onSubmit(toRequest(shown, read))}
    />
  );
}
