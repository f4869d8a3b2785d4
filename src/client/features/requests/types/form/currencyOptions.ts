import type { ChoiceOption } from '@client/ui/forms/fields';

export const currencyOptions: ChoiceOption[] = Intl.supportedValuesOf('currency').map((code) => ({
  value: code,
  label: code,
}));
