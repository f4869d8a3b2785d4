import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { serverApi } from '@client/api/serverApi';
import { useSecretCall } from '@client/api/useSecretCall';
import { useDraft } from '@client/features/drafts';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import type { Preset, Provider } from '@contract/auth/providers';
import type { FormValues } from '@contract/forms';

import { saveProviderCall } from './api';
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

export const providerDraftKey = (id: string): string => `provider:${id}`;
export const presetDraftKey = (preset: Preset): string => `new-provider:${preset}`;

export function ProviderDialog(props: ProviderDialogProps): ReactNode {
  const { preset, provider, redirectBase, onSaved, onClose } = props;
  const t = useText();
  const fields = useProviderFields(preset, !provider);
  const dispatch = useDispatch();
  const title = provider?.name ?? presetNames[preset];
  const draft = useDraft(provider ? providerDraftKey(provider.id) : presetDraftKey(preset), {
    title,
    values: provider ? toValues(provider) : newValues(preset),
    version: provider?.version,
  });
  const { send, isBusy, error } = useSecretCall();

  async function save(submitted: FormValues): Promise<boolean> {
    const { data } = await send(
      saveProviderCall(
        { ...toBody(preset, submitted), expectedVersion: draft.version },
        provider?.id,
      ),
    );

    if (data) {
      onSaved();
      onClose();
    } else {
      // Another admin may have saved first.
      dispatch(serverApi.util.invalidateTags(['Providers']));
    }

    return data !== undefined;
  }

  return (
    <TitledDialog title={title} width="sm" onClose={onClose}>
      <RedirectUri uri={redirectBase + textOf(draft.values.id).trim()} />
      <Form fields={fields} state={draft} error={error} onSubmit={save}>
        <SubmitButton isBusy={isBusy}>{t('save')}</SubmitButton>
        <CancelButton onClick={onClose} />
      </Form>
    </TitledDialog>
  );
}
