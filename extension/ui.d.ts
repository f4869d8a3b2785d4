// `countersign/extension/ui`, version 1. It is fetched with the first page or panel that imports it.
import type { ComponentType, ReactNode } from 'react';

import type { ApiError } from './client.js';

type SimpleValue = string | boolean | string[];

export type FormValues = Record<string, SimpleValue | Record<string, SimpleValue>[]>;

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
    | 'checkbox';
  label: string;
  hint?: string;
  required?: boolean;
  readOnly?: boolean;
  /** Keeps the value out of drafts and the store. A `password` field always is. */
  isSecret?: boolean;
  /** For `choice`. */
  options?: { value: string; label: string }[];
  /** For `money`. */
  currency?: string;
  /** Shares its line with another field, where there is room. */
  half?: boolean;
  autoFocus?: boolean;
}

export interface FormState {
  /** Exactly as typed. */
  values: FormValues;
  edit: (name: string, value: FormValues[string]) => void;
  /** The version of the saved record that the values build on. Send it with the save. */
  version?: string | number;
}

/** Begin `key` with the extension's name. The Drafts page lists it under `title`. */
export function useDraft(
  key: string,
  options: { title: string; values?: FormValues; version?: string | number },
): FormState;

export const Form: ComponentType<{
  /** From `useDraft`. */
  state: FormState;
  fields: FormField[];
  /** The last submit's error. Its field errors are shown at their fields. */
  error?: Partial<ApiError>;
  readOnly?: boolean;
  /** Gets plain decimals and ISO dates. Resolve to true once they are saved, and the draft goes. */
  onSubmit: (values: FormValues) => unknown;
  /** The buttons. */
  children: ReactNode;
}>;

export const SubmitButton: ComponentType<{ isBusy: boolean; children: ReactNode }>;
export const CancelButton: ComponentType<{ onClick: () => void }>;

export const Page: ComponentType<{
  heading: string;
  subheading?: ReactNode;
  actions?: ReactNode;
  /** For forms, which are hard to read when they are wide. */
  narrow?: boolean;
  children?: ReactNode;
}>;

export const Section: ComponentType<{ heading: string; action?: ReactNode; children: ReactNode }>;

/** A bordered surface. */
export const Panel: ComponentType<{ children?: ReactNode }>;

/** Open while mounted. */
export const TitledDialog: ComponentType<{
  title: ReactNode;
  width?: 'xs' | 'sm' | 'md';
  onClose: () => void;
  children: ReactNode;
}>;

export interface Column<Row> {
  id: string;
  header: ReactNode;
  /** A plain string is shown as `UserText`. */
  cell: (row: Row) => ReactNode;
  align?: 'right';
  /** Takes the remaining width, and on a phone a line of its own. */
  isMain?: boolean;
  /** Hidden in narrow windows. */
  isMinor?: boolean;
}

export function DataTable<Row extends { id: string }>(props: {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
}): ReactNode;

/** Shows what someone wrote in its own direction, without reordering the text around it. */
export const UserText: ComponentType<{ children: string; isBlock?: boolean }>;

export const Callout: ComponentType<{
  tone: 'info' | 'success' | 'warning' | 'error';
  children: ReactNode;
}>;

export const ErrorCallout: ComponentType<{ error: Partial<ApiError>; onRetry?: () => unknown }>;

/** A loading skeleton. */
export const Placeholder: ComponentType;

/** In the user's language. */
export function useFormats(): {
  money: (amount: string, currency: string) => string;
  /** A calendar date, such as `2026-03-01`. */
  date: (date: string) => string;
  /** An ISO instant, in the user's time zone. */
  instant: (instant: string) => string;
};
