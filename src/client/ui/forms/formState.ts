import { type ReactNode, useState } from 'react';

import type { FormValue, FormValues } from '@contract/forms';

import type { FormField } from './fields';

/** Where a form's values live. It comes from `useForm`, or from `useUnsavedForm` with a reason. */
export interface FormState {
  values: FormValues;
  edit: (name: string, value: FormValue) => void;
  draftKey?: string;
  unsavedReason?: UnsavedReason;
  /** The version of the saved record that the values build on. Send it with the save. */
  version?: string | number;
  hasConflicts?: boolean;
  /** Hands the form to the outbox, with the values that `values` lacks, such as secrets. */
  submit?: (unstored: FormValues, button: string | undefined) => void;
  renderNotice?: (fields: FormField[], readOnly: boolean) => ReactNode;
  status?: ReactNode;
}

export type UnsavedReason =
  | 'nobody is signed in to own a draft'
  | 'it has only secrets'
  | 'it has one choice, and no text'
  | 'it is a preview that is never sent'
  | 'its values are kept in the URL';

/** Opts a form out of drafts. */
export function useUnsavedForm(reason: UnsavedReason, initialValues: FormValues = {}): FormState {
  const [values, setValues] = useState(initialValues);

  return {
    values,
    unsavedReason: reason,
    edit: (name, value) => setValues((before) => ({ ...before, [name]: value })),
  };
}
