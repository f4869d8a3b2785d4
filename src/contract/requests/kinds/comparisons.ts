import { type Condition, type FieldDefinition, operators } from '../requestTypes';

/** How a condition compares a field with its operand. */
export interface Comparison {
  operators: readonly Condition['op'][];
  /** Whether the field could ever have this value. */
  isOperand: (operand: string, field: FieldDefinition) => boolean;
  /** Below zero if `value` is less. NaN if the two cannot be compared. */
  compare: (value: string, operand: string) => number;
  /** The value is in the request's currency, so a condition names one too. */
  hasCurrency?: boolean;
}

const DECIMAL = /^-?\d{1,20}(\.\d{1,12})?$/;

export const isDecimal = (text: string): boolean => DECIMAL.test(text);

/** Exact, since a float cannot tell every pair of these apart. */
function scale(decimal: string): bigint {
  const [whole = '', fraction = ''] = decimal.split('.');

  return BigInt(whole + fraction.padEnd(12, '0'));
}

const fold = (text: string): string => text.normalize('NFKC').trim().toLowerCase();

export const asText: Comparison = {
  operators: ['eq', 'ne', 'in'],
  isOperand: () => true,
  compare: (value, operand) => (fold(value) === fold(operand) ? 0 : NaN),
};

export const asNumber: Comparison = {
  operators,
  isOperand: isDecimal,
  compare: (value, operand) =>
    isDecimal(value) && isDecimal(operand) ? Number(scale(value) - scale(operand)) : NaN,
};

export const asMoney: Comparison = { ...asNumber, hasCurrency: true };
