import type { FieldValues } from './fieldValues';
import { kindOf, valueOf } from './kinds/registry';
import { parseAmount } from './money';
import type { Condition, FieldDefinition, StepDefinition, TypeDefinition } from './requestTypes';

export const REQUESTER_GROUPS = 'requester.groups';

/** What conditions can ask about a request. Numbers are plain decimals. */
export interface Facts {
  title: string;
  description: string;
  amount: string | null;
  currency: string;
  fields: FieldValues;
  /** The requester's. */
  groupIds: string[];
}

type Form = Pick<TypeDefinition, 'fields' | 'hasAmount' | 'defaultCurrency'>;

/** What a condition asks about, as a field. Undefined if the form has no such thing. */
export function subjectOf(form: Form, name: string): FieldDefinition | undefined {
  switch (name) {
    case 'amount':
      return form.hasAmount ? { name, kind: 'money', label: name } : undefined;
    case 'title':
    case 'description':
    case 'currency':
    case REQUESTER_GROUPS:
      return { name, kind: 'text', label: name };
    default:
      return form.fields.find((field) => field.name === name);
  }
}

/** One empty text if nothing was entered. */
function comparedValues(subject: FieldDefinition, facts: Facts): string[] {
  const { name } = subject;

  if (name === REQUESTER_GROUPS) {
    return facts.groupIds;
  }

  if (name === 'amount' || name === 'title' || name === 'description' || name === 'currency') {
    return [facts[name] ?? ''];
  }

  const value = valueOf(subject, facts.fields);

  return [value === undefined ? '' : kindOf(subject).comparedValue(value, facts.currency)];
}

/** A condition that cannot be evaluated counts as true, so that no step is skipped by mistake. */
function holds({ field, op, value, currency }: Condition, form: Form, facts: Facts): boolean {
  const subject = subjectOf(form, field);

  if (subject === undefined) {
    return true;
  }

  const { compare, hasCurrency } = kindOf(subject).comparison;
  const actual = comparedValues(subject, facts);

  // There are no exchange rates.
  if (hasCurrency && actual[0] !== '' && facts.currency !== (currency ?? form.defaultCurrency)) {
    return true;
  }

  const orders = actual.flatMap((each) =>
    [value].flat().map((operand) => compare(each, String(operand))),
  );
  const [order = NaN] = orders;
  const isEqual = orders.includes(0);

  return {
    eq: isEqual,
    in: isEqual,
    ne: !isEqual,
    gt: order > 0,
    gte: order >= 0,
    lt: order < 0,
    lte: order <= 0,
  }[op];
}

export function allHold(conditions: Condition[] | undefined, form: Form, facts: Facts): boolean {
  return (conditions ?? []).every((condition) => holds(condition, form, facts));
}

/** There are no exchange rates, so an amount in another currency is never known to be under it. */
export function isUnderThreshold(
  { threshold }: StepDefinition,
  { amount, currency }: Facts,
): boolean {
  if (threshold?.currency !== currency || amount === null) {
    return false;
  }

  const asked = parseAmount(amount, currency);
  const limit = parseAmount(threshold.amount, currency);

  return asked.ok && limit.ok && asked.minorUnits < limit.minorUnits;
}

/** The fields that the form shows, each required or not. A hidden field counts as empty. */
export function shownFields(form: Form, facts: Facts): FieldDefinition[] {
  const hidden = new Set<string>();
  const visibleFacts = (): Facts => ({
    ...facts,
    fields: Object.fromEntries(Object.entries(facts.fields).filter(([name]) => !hidden.has(name))),
  });

  for (const { name, showWhen } of form.fields) {
    if (showWhen && !allHold(showWhen, form, visibleFacts())) {
      hidden.add(name);
    }
  }

  return form.fields
    .filter(({ name }) => !hidden.has(name))
    .map((field) =>
      field.requiredWhen?.length && allHold(field.requiredWhen, form, visibleFacts())
        ? { ...field, required: true }
        : field,
    );
}
