import type { FormValue } from '@contract/forms';

export interface ChoiceOption {
  value: string;
  label: string;
}

/** One field of a form, as plain data. */
export interface FormField {
  name: string;
  kind: 'text' | 'email' | 'password' | 'longText' | 'money' | 'choice' | 'checkbox';
  label: string;
  hint?: string;
  required?: boolean;
  options?: ChoiceOption[];
  /** Shares its line with another field, where there is room. */
  half?: boolean;
  autoComplete?: string;
  autoFocus?: boolean;
}

export interface InputProps {
  field: FormField;
  value: FormValue | undefined;
  error?: string;
  readOnly?: boolean;
  onChange: (value: FormValue) => void;
}

export function textOf(value: FormValue | undefined): string {
  return typeof value === 'string' ? value : '';
}

export function flagOf(value: FormValue | undefined): boolean {
  return value === true;
}
