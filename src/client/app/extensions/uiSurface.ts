// `countersign/extension/ui`, which is fetched with the first page or panel that imports it. Every
// export is public, and the build publishes its types. Props are picked, so that no other leaks.
import type { ComponentProps, ComponentType, ReactNode } from 'react';

import { useDraft as useOwnDraft } from '@client/features/drafts';
import { CancelButton as OwnCancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton as OwnSubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog as OwnTitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Panel as OwnPanel } from '@client/ui/display/Panel';
import { Section as OwnSection } from '@client/ui/display/Section';
import { UserText as OwnUserText } from '@client/ui/display/UserText';
import { Callout as OwnCallout } from '@client/ui/feedback/Callout';
import { ErrorCallout as OwnErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Placeholder as OwnPlaceholder } from '@client/ui/feedback/Placeholder';
import type { FormField as OwnFormField } from '@client/ui/forms/fields';
import { type Column as OwnColumn, DataTable as OwnDataTable } from '@client/ui/lists/DataTable';
import { Page as OwnPage } from '@client/ui/pages/Page';
import {
  type Formats as OwnFormats,
  useFormats as useOwnFormats,
} from '@client/ui/texts/useFormats';

import type { ApiError } from './calls';
import { ExtensionForm } from './ExtensionForm';

export type SimpleValue = string | boolean | string[];

export type FormValues = Record<string, SimpleValue | Record<string, SimpleValue>[]>;

export interface FormField extends Pick<
  OwnFormField,
  | 'name'
  | 'label'
  | 'hint'
  | 'required'
  | 'readOnly'
  | 'isSecret'
  | 'currency'
  | 'half'
  | 'autoFocus'
> {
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
  /** For `choice`. */
  options?: { value: string; label: string }[];
}

export interface FormState {
  /** Exactly as typed. */
  values: FormValues;
  edit: (name: string, value: FormValues[string]) => void;
  /** The version of the saved record that the values build on. Send it with the save. */
  version?: string | number;
}

/** Begin `key` with the extension's name. The Drafts page lists it under `title`. */
export const useDraft: (
  key: string,
  options: { title: string; values?: FormValues; version?: string | number },
) => FormState = useOwnDraft;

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
}> = ExtensionForm;

export const SubmitButton: ComponentType<{ isBusy: boolean; children: ReactNode }> =
  OwnSubmitButton;

interface CancelButtonProps extends Pick<ComponentProps<typeof OwnCancelButton>, 'onClick'> {}
export const CancelButton: ComponentType<CancelButtonProps> = OwnCancelButton;

interface PageProps extends Pick<
  ComponentProps<typeof OwnPage>,
  'heading' | 'subheading' | 'actions' | 'narrow' | 'children'
> {}
export const Page: ComponentType<PageProps> = OwnPage;

interface SectionProps extends Pick<
  ComponentProps<typeof OwnSection>,
  'heading' | 'action' | 'children'
> {}
export const Section: ComponentType<SectionProps> = OwnSection;

/** A bordered surface. */
export const Panel: ComponentType<{ children?: ReactNode }> = OwnPanel;

interface TitledDialogProps extends Pick<
  ComponentProps<typeof OwnTitledDialog>,
  'title' | 'onClose' | 'children'
> {
  width?: 'xs' | 'sm' | 'md';
}
/** Open while mounted. */
export const TitledDialog: ComponentType<TitledDialogProps> = OwnTitledDialog;

export interface Column<Row> extends Pick<
  OwnColumn<Row>,
  'id' | 'header' | 'cell' | 'align' | 'isMain' | 'isMinor'
> {}

export const DataTable: <Row extends { id: string }>(props: {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
}) => ReactNode = OwnDataTable;

interface UserTextProps extends Pick<ComponentProps<typeof OwnUserText>, 'children' | 'isBlock'> {}
/** Shows what someone wrote in its own direction, without reordering the text around it. */
export const UserText: ComponentType<UserTextProps> = OwnUserText;

interface CalloutProps extends Pick<ComponentProps<typeof OwnCallout>, 'tone' | 'children'> {}
export const Callout: ComponentType<CalloutProps> = OwnCallout;

export const ErrorCallout: ComponentType<{ error: Partial<ApiError>; onRetry?: () => unknown }> =
  OwnErrorCallout;

/** A loading skeleton. */
export const Placeholder: ComponentType = OwnPlaceholder;

interface Formats extends Pick<OwnFormats, 'money' | 'date' | 'instant'> {}
/** In the user's language. */
export const useFormats: () => Formats = useOwnFormats;
