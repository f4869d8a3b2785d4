import type { KindUi } from './KindUi';
import { number } from './number';

export const money: KindUi<string> = {
  ...number,
  input: (labelled, { currency }) => ({ ...labelled, kind: 'money', half: true, currency }),
};
