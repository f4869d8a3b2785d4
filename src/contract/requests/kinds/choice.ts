import * as z from 'zod/mini';

import { asText } from './comparisons';
import type { Kind } from './Kind';
import { text } from './text';

/** One of the field's `options`, in the words of the definition. */
export const choice: Kind<string> = {
  ...text,
  schema: ({ options = [] }) => z.enum(options),
  definitionIssues: ({ options = [] }) => (options.length === 0 ? [['options', 'required']] : []),
  comparison: { ...asText, isOperand: (operand, { options = [] }) => options.includes(operand) },
  text: (value, formats) => formats.localise(value),
  cell: (value, formats) => formats.localise(value),
};
