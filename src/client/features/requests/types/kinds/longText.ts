import type { KindUi } from './KindUi';
import { text } from './text';

export const longText: KindUi<string> = {
  ...text,
  input: (labelled) => ({ ...labelled, kind: 'longText' }),
};
