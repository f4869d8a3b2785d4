import type { ReactNode } from 'react';

import type { FormRow, FormValue } from '@contract/forms';
import type { FieldError } from '@contract/http/errors';

export interface ChoiceOption {
  value: string;
  label: string;
}

/** One field of a form. All but a `custom` one are plain data. */
export interface FormField {
  name: string;
  kind:
    | 'text'
    | 'email'
    | 'password'
    | 'longText'
    | 'number'
    | 'money'
    | 'date'
    | 'choice'
    | 'checkbox'
    | 'custom';
  label: string;
  hint?: string;
  required?: boolean;
  /** Omits the "Optional" marker, where it would be redundant or misleading. */
  isUnmarked?: boolean;
  readOnly?: boolean;
  /** Keeps the value out of drafts and the store. A `password` field always is. */
  isSecret?: boolean;
  options?: ChoiceOption[];
  /** For `money`. Without it, any number of decimals is accepted, and no currency symbol. */
  currency?: string;
  /** For `money` that is a unit price, which may have more decimals than the currency. */
  isRate?: boolean;
  /** Shares its line with another field, where there is room. */
  half?: boolean;
  /** For a group of controls that is a main part of a long form. Its label looks like a heading. */
  isSection?: boolean;
  autoComplete?: string;
  autoFocus?: boolean;
  /** Renders a `custom` field, such as one that needs the store. */
  render?: (props: InputProps) => ReactNode;
  /** Parses a `custom` field's value on submit. Error paths are relative to the field. */
  read?: (value: FormValue) => { value: FormValue; errors: FieldError[] };
}

export interface InputProps {
  field: FormField;
  value: FormValue | undefined;
  error?: string;
  /** The errors within the value, by paths such as `0.quantity`. */
  innerErrors: FieldError[];
  readOnly?: boolean;
  /** `path` says which part of the value was edited, if only one was. */
  onChange: (value: FormValue, path?: string) => void;
}

export function isSecret(field: FormField): boolean {
  return field.isSecret ?? field.kind === 'password';
}

/** A browser may fill such a field without an event. */
export function isAutofillable({ autoComplete = 'off' }: FormField): boolean {
  return autoComplete !== 'off';
}

export function textOf(value: FormValue | undefined): string {
  return typeof value === 'string' ? value : '';
}

export function flagOf(value: FormValue | undefined): boolean {
  return value === true;
}

export function listOf(value: FormValue | undefined): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
}

export function rowsOf(value: FormValue | undefined): FormRow[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'object') : [];
}

/** The errors under `path`, with their paths made relative to it. */
export function errorsWithin(errors: FieldError[], path: string): FieldError[] {
  return errors
    .filter(({ field }) => field.startsWith(`${path}.`))
    .map((error) => ({ ...error, field: error.field.slice(path.length + 1) }));
}

export function nestErrors(errors: FieldError[], path: string): FieldError[] {
  return errors.map((error) => ({ ...error, field: `${path}.${error.field}` }));
}
