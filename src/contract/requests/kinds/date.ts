import { daySchema } from '../../http/calendarInputs';
import { operators } from '../requestTypes';
import { asText } from './comparisons';
import { isString, type Kind } from './Kind';

/** Such as `2026-03-01`. */
export const date: Kind<string> = {
  isValue: isString,
  schema: () => daySchema,
  comparison: {
    operators,
    isOperand: (operand) => daySchema.safeParse(operand).success,
    compare(value, operand) {
      if (asText.compare(value, operand) === 0) {
        return 0;
      }

      return value === '' ? NaN : Number(value > operand) - 0.5;
    },
  },
  comparedValue: (value) => value,
  text: (value, formats) => formats.date(value),
  cell: (value) => ({ figure: value, kind: 'date' }),
  searchTerms: (value) => ({ figures: [value] }),
};
