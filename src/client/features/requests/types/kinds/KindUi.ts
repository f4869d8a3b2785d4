import type { ReactNode } from 'react';

import type { ChoiceOption, FormField } from '@client/ui/forms/fields';
import type { FormRow, FormValue } from '@contract/forms';
import type { Condition, FieldDefinition } from '@contract/requests/requestTypes';

interface InputContext {
  field: FieldDefinition;
  typed: FormValue | undefined;
  currency: string;
  localise: (text: string) => string;
}

/** How a kind of field is typed, shown and set up. Nothing here may call a hook. */
export interface KindUi<Value> {
  /** `labelled` has the name, the label, the hint and `required`. */
  input(labelled: Omit<FormField, 'kind'>, context: InputContext): FormField;
  /** Takes what `Form` has parsed. Undefined if that is empty. */
  toValue(parsed: FormValue | undefined, field: FieldDefinition): Value | undefined;
  /** What the input shows for a stored value. It must parse unambiguously. */
  toTyped(value: Value): FormValue;
  /** Whether the input can show a draft's value, which may date from when the field was another. */
  canShow(typed: FormValue, field: FieldDefinition): boolean;
  /** A draft's value as text to copy, once its field is gone. Empty if this kind did not make it. */
  leftover(typed: FormValue): string;
  /** The request's amount, if this field settles it. */
  amount?(typed: FormValue | undefined, currency: string): string | undefined;
  /** Shows the value in a section of its own, instead of as text among the others. */
  section?(label: string, value: Value, currency: string): ReactNode;
  /** How the type editor asks for a condition's value: it is typed, or chosen. */
  operand: 'text' | 'number' | 'date' | ((field: FieldDefinition) => ChoiceOption[]);
  /** Those that the type editor offers, if not all that the kind allows. */
  operators?: Condition['op'][];
  /** What the type editor asks about such a field, beside what it asks about every field. */
  settings?: { fields(): FormField[]; toDefinition(row: FormRow): Partial<FieldDefinition> };
}
