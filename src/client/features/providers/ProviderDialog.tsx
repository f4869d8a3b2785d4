import type { ReactNode } from 'react';

import { useForm } from '@client/features/outbox';
import { useRoleOptions } from '@client/features/roles';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import type { Preset, Provider } from '@contract/auth/providers';

import { providerForm } from './providerForm';
import { RedirectUri } from './RedirectUri';
import { useText } from './texts';

interface ProviderDialogProps {
  preset: Preset;
  /** Undefined for a new provider. */
  provider?: Provider;
  redirectBase: string;
  onClose: () => void;
}

export function ProviderDialog(props: ProviderDialogProps): ReactNode {
  const { preset, provider, redirectBase, onClose } = props;
  const t = useText();
  const definition = providerForm(preset, provider, useRoleOptions('grantable'));
  const form = useForm(definition, onClose);

  return (
    <TitledDialog title={definition.title} width="sm" onClose={onClose}>
      <RedirectUri uri={redirectBase + textOf(form.state.values.id).trim()} />
      <Form {...form}>
        <SubmitButton isBusy={form.isBusy}>{t('save')}</SubmitButton>
        <CancelButton onClick={onClose} />
      </Form>
    </TitledDialog>
  );
}
