import { useState, type ReactNode } from 'react';

import { useSecretCall } from '@client/api/useSecretCall';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { providerSchema, type Preset, type Provider } from '@contract/auth/providers';
import type { FormValues } from '@contract/forms';

import { newValues, presetNames, toBody, toValues } from './providerValues';
import { RedirectUri } from './RedirectUri';
import { useText } from './texts';
import { useProviderFields } from './useProviderFields';

interface ProviderDialogProps {
  preset: Preset;
  /** Undefined for a new provider. */
  provider?: Provider;
  redirectBase: string;
  onSaved: () => void;
  onClose: () => void;
}

/** The form's values include the client secret, so they stay out of the store. */
export function ProviderDialog(props: ProviderDialogProps): ReactNode {
  const { preset, provider, redirectBase, onSaved, onClose } = props;
  const t = useText();
  const fields = useProviderFields(preset, !provider);
  const [values, setValues] = useState(provider ? toValues(provider) : newValues(preset));
  const { send, isBusy, error } = useSecretCall();

  async function save(submitted: FormValues): Promise<void> {
    const { data } = await send({
      method: provider ? 'PUT' : 'POST',
      path: provider ? `/api/providers/${provider.id}` : '/api/providers',
      body: toBody(preset, submitted),
      schema: providerSchema,
    });

    if (data) {
      onSaved();
      onClose();
    }
  }

  return (
    <TitledDialog title={provider?.name ?? presetNames[preset]} width="sm" onClose={onClose}>
      <RedirectUri uri={redirectBase + textOf(values.id).trim()} />
      <Form
        fields={fields}
        values={values}
        error={error}
        onChange={(name, value) => setValues((before) => ({ ...before, [name]: value }))}
        onSubmit={save}
      >
        <SubmitButton isBusy={isBusy}>{t('save')}</SubmitButton>
        <CancelButton onClick={onClose} />
      </Form>
    </TitledDialog>
  );
}
