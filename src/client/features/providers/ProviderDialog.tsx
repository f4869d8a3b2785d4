import InputBase from '@mui/material/InputBase';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { type ReactNode, useId, useRef } from 'react';

import { useForm } from '@client/features/outbox';
import { useRoleOptions } from '@client/features/roles';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { CopyButton } from '@client/ui/buttons/CopyButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import type { Preset, Provider } from '@contract/auth/providers';

import { providerForm } from './providerForm';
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

export function RedirectUri({ uri }: { uri: string }): ReactNode {
  const t = useText();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);

  return (
    <Stack spacing={1}>
      <Typography component="label" htmlFor={id} variant="body2" color="textSecondary">
        {t('redirectUri')}
      </Typography>
      <InputBase id={id} readOnly value={uri} inputRef={input} />
      <CopyButton size="small" text={uri} source={input} />
    </Stack>
  );
}
