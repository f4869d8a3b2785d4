import type { KindUi } from './KindUi';
import { text } from './text';

export const date: KindUi<string> = {
  ...text,
  input: (labelled) => ({ ...labelled, kind: 'date', half: true }),
  operand: 'date',
};
