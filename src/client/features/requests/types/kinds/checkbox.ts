import { flagOf } from '@client/ui/forms/fields';

import type { KindUi } from './KindUi';
import { t } from './texts';

export const checkbox: KindUi<boolean> = {
  input: (labelled) => ({ ...labelled, kind: 'checkbox' }),
  toValue: (parsed) => flagOf(parsed) || undefined,
  toTyped: (value) => value,
  canShow: (typed) => typeof typed === 'boolean',
  leftover: () => '',
  operand: () => [
    { value: 'true', label: t('yes') },
    { value: 'false', label: t('no') },
  ],
  operators: ['eq', 'ne'],
};
