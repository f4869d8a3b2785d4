import type { FormField } from './fields';

/** For the password that a user already has, which a password manager fills in. */
export function currentPasswordField(field: Partial<FormField> & { label: string }): FormField {
  return {
    name: 'password',
    kind: 'password',
    required: true,
    autoComplete: 'current-password',
    ...field,
  };
}

export function oneTimeCodeField(field: Partial<FormField> & { label: string }): FormField {
  return { name: 'code', kind: 'text', required: true, autoComplete: 'one-time-code', ...field };
}
