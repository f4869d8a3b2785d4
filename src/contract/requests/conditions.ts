import type { FieldValues } from './fieldValues';
import { totalOf } from './lineItems';
import { parseAmount } from './money';
import type {
  Condition,
  FieldDefinition,
  FieldKind,
  StepDefinition,
  TypeDefinition,
} from './requestTypes';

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

export type SubjectKind = FieldKind | 'groups';

const DECIMAL = /^-?\d{1,20}(\.\d{1,12})?$/;

export const isDecimal = (text: string): boolean => DECIMAL.test(text);

export const isNumeric = (kind: SubjectKind | undefined): boolean =>
  kind === 'number' || kind === 'money' || kind === 'lineItems';

/** The kind of what a condition asks about. Undefined if the form has no such thing. */
export function kindOf(form: Form, field: string): SubjectKind | undefined {
  switch (field) {
    case REQUESTER_GROUPS:
      return 'groups';
    case 'amount':
      return form.hasAmount ? 'money' : undefined;
    case 'title':
    case 'description':
    case 'currency':
      return 'text';
    default:
      return form.fields.find(({ name }) => name === field)?.kind;
  }
}

/** Empty if nothing was entered. Line items stand for their total. */
function valueOf(facts: Facts, field: string, kind: SubjectKind): string {
  if (field === 'amount' || field === 'title' || field === 'description' || field === 'currency') {
    return facts[field] ?? '';
  }

  const value = Object.hasOwn(facts.fields, field) ? facts.fields[field] : undefined;

  if (kind === 'checkbox') {
    return String(value === true);
  }

  if (!Array.isArray(value)) {
    return String(value ?? '');
  }

  return value.every(({ quantity, unitPrice }) => isDecimal(quantity) && isDecimal(unitPrice))
    ? totalOf(value, facts.currency)
    : '';
}

/** Exact, since a float cannot tell every pair of these apart. */
function scale(decimal: string): bigint {
  const [whole = '', fraction = ''] = decimal.split('.');

  return BigInt(whole + fraction.padEnd(12, '0'));
}

const fold = (text: string): string => text.normalize('NFKC').trim().toLowerCase();

/** Below zero if `value` is less. NaN if the two cannot be compared. */
function compare(value: string, operand: string, kind: SubjectKind): number {
  if (isNumeric(kind)) {
    return isDecimal(value) && isDecimal(operand) ? Number(scale(value) - scale(operand)) : NaN;
  }

  if (fold(value) === fold(operand)) {
    return 0;
  }

  return kind === 'date' && value !== '' ? Number(value > operand) - 0.5 : NaN;
}

/** A condition that cannot be evaluated counts as true, so that no step is skipped by mistake. */
function holds({ field, op, value, currency }: Condition, form: Form, facts: Facts): boolean {
  const kind = kindOf(form, field);

  if (kind === undefined) {
    return true;
  }

  const actual = kind === 'groups' ? facts.groupIds : [valueOf(facts, field, kind)];
  const isMoney = kind === 'money' || kind === 'lineItems';

  // There are no exchange rates.
  if (isMoney && actual[0] !== '' && facts.currency !== (currency ?? form.defaultCurrency)) {
    return true;
  }

  const orders = actual.flatMap((each) =>
    [value].flat().map((operand) => compare(each, String(operand), kind)),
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
