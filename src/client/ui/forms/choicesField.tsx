import type { FormField } from './fields';
import { ChoicesInput } from './inputs/ChoicesInput';

/** A field for `Form` with a checkbox for each option. Its value is a list. */
export function choicesField(field: Omit<FormField, 'kind'>): FormField {
  return { ...field, kind: 'custom', render: (props) => <ChoicesInput {...props} /> };
}
