import type * as Public from 'countersign/extension/ui';
import type { JSXElementConstructor } from 'react';

import { useDraft } from '@client/features/drafts';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { UserText } from '@client/ui/display/UserText';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import type { FormField } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import { Page } from '@client/ui/pages/Page';
import { useFormats } from '@client/ui/texts/useFormats';

const parts = {
  Callout,
  CancelButton,
  DataTable,
  ErrorCallout,
  Form,
  Page,
  Panel,
  Placeholder,
  Section,
  SubmitButton,
  TitledDialog,
  UserText,
  useDraft,
  useFormats,
};

type PropsOf<Part> = Part extends JSXElementConstructor<infer Props> ? Props : never;

type MissingProps = {
  [Name in keyof typeof Public & Capitalize<string>]: Exclude<
    keyof PropsOf<(typeof Public)[Name]>,
    keyof PropsOf<(typeof parts)[Name]>
  >;
}[keyof typeof Public & Capitalize<string>];

/** Assignment alone would accept an optional public name that the console no longer reads. */
type Surface<Missing extends never> = typeof Public | Missing;

/** `countersign/extension/ui` at run time. */
export const uiSurface: Surface<
  | MissingProps
  | Exclude<keyof Public.FormField, keyof FormField>
  | Exclude<keyof Public.Column<unknown>, keyof Column<unknown>>
> = parts;
