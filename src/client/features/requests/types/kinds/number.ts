import { formatUnambiguous } from '@client/ui/forms/parsing/parseNumber';

import type { KindUi } from './KindUi';
import { text } from './text';

export const number: KindUi<string> = {
  ...text,
  input: (labelled) => ({ ...labelled, kind: 'number', half: true }),
  toTyped: formatUnambiguous,
  operand: 'number',
};
