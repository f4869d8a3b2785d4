import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';

import { useChosenKey } from '@client/features/drafts';
import { useForm } from '@client/features/outbox';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { Badge } from '@client/ui/display/Badge';
import { useFormats } from '@client/ui/texts/useFormats';
import type { Passkey } from '@contract/auth/passkeys';

import { useRemovePasskeyMutation } from '../api';
import { passkeyNameForm } from '../forms';
import { Row } from '../Rows';
import { useText } from '../texts';

interface DialogProps {
  passkey: Passkey;
  onClose: () => void;
}

export function PasskeyRow({ passkey }: { passkey: Passkey }): ReactNode {
  const { name, createdAt, usedAt, formerHost } = passkey;
  const t = useText();
  const formats = useFormats();
  const [isRenaming, setIsRenaming] = useState(useChosenKey() === passkeyNameForm(passkey).key);
  const [isRemoving, setIsRemoving] = useState(false);
  const facts = [
    t('addedOn', { day: formats.day(createdAt) }),
    usedAt ? t('lastUsed', { instant: formats.instant(usedAt) }) : t('neverUsed'),
    ...(formerHost ? [t('madeFor', { host: formerHost })] : []),
  ];

  return (
    <Row
      title={name}
      badge={formerHost && <Badge tone="warning">{t('unusable')}</Badge>}
      detail={facts.join(' · ')}
    >
      <Button aria-label={t('renameNamed', { name })} onClick={() => setIsRenaming(true)}>
        {t('rename')}
      </Button>
      <Button aria-label={t('removeNamed', { name })} onClick={() => setIsRemoving(true)}>
        {t('remove')}
      </Button>
      {isRenaming && <NameDialog passkey={passkey} onClose={() => setIsRenaming(false)} />}
      {isRemoving && <RemovalDialog passkey={passkey} onClose={() => setIsRemoving(false)} />}
    </Row>
  );
}

function NameDialog({ passkey, onClose }: DialogProps): ReactNode {
  const t = useText();
  const form = useForm(passkeyNameForm(passkey), onClose);

  return <FormDialog {...form} title={t('renamePasskey')} action={t('save')} onClose={onClose} />;
}

function RemovalDialog({ passkey: { id, name }, onClose }: DialogProps): ReactNode {
  const t = useText();
  const [remove, { isLoading, error }] = useRemovePasskeyMutation();

  return (
    <ConfirmDialog
      question={t('removePasskeyQuestion', { name })}
      explanation={t('removePasskeyAbout')}
      action={t('remove')}
      isBusy={isLoading}
      error={error}
      onConfirm={() => remove(id)}
      onClose={onClose}
    />
  );
}
