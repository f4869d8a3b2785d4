import { textOf } from '@client/ui/forms/fields';

import type { KindUi } from './KindUi';
import { text } from './text';
import { t } from './texts';

export const choice: KindUi<string> = {
  ...text,
  input: (labelled, { field, localise }) => ({
    ...labelled,
    kind: 'choice',
    half: true,
    options: field.options?.map((value) => ({ value, label: localise(value) })),
  }),
  toValue: (parsed, { options }) => options?.find((option) => option === parsed),
  canShow: (typed, { options = [] }) => options.includes(textOf(typed)),
  operand: ({ options = [] }) => options.map((value) => ({ value, label: value })),
  settings: {
    fields: () => [
      {
        name: 'options',
        kind: 'longText',
        label: t('options'),
        hint: t('optionsHint'),
        required: true,
      },
    ],
    toDefinition(row) {
      const lines = textOf(row.options).split('\n');

      return { options: [...new Set(lines.map((line) => line.trim()).filter(Boolean))] };
    },
  },
};
