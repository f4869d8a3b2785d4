import { textOf } from '@client/ui/forms/fields';

import type { KindUi } from './KindUi';

export const text: KindUi<string> = {
  input: (labelled) => ({ ...labelled, kind: 'text', half: true }),
  toValue: (parsed) => textOf(parsed) || undefined,
  toTyped: (value) => value,
  canShow: (typed) => typeof typed === 'string',
  leftover: textOf,
  operand: 'text',
};
