import { titleSchema } from '../../http/textInputs';
import { asText } from './comparisons';
import { isString, type Kind } from './Kind';

const NUMBER = /^-?\d+(\.\d+)?$/;

export const text: Kind<string> = {
  isValue: isString,
  schema: () => titleSchema,
  comparison: asText,
  comparedValue: (value) => value,
  text: (value) => value,
  cell: (value) => value,
  searchTerms: (value) => ({ words: [value], amounts: NUMBER.test(value) ? [value] : [] }),
};
