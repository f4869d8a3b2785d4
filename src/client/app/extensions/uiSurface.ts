import type * as Public from 'countersign/extension/ui';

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
import { Form } from '@client/ui/forms/Form';
import { DataTable } from '@client/ui/lists/DataTable';
import { Page } from '@client/ui/pages/Page';
import { useFormats } from '@client/ui/texts/useFormats';

/** `countersign/extension/ui` at run time. */
export const uiSurface: typeof Public = {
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
