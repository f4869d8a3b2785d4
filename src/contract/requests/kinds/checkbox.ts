import * as z from 'zod/mini';

import { asText } from './comparisons';
import type { Kind } from './Kind';

export const checkbox: Kind<boolean> = {
  isValue: (value) => typeof value === 'boolean',
  isEmpty: (value) => !value,
  defaultValue: false,
  schema: () => z.boolean(),
  comparison: { ...asText, isOperand: (operand) => operand === 'true' || operand === 'false' },
  comparedValue: (value) => String(value),
  text: (value, formats) => formats.yesOrNo(value),
  cell: (value, formats) => formats.yesOrNo(value),
  searchTerms: () => ({}),
};
