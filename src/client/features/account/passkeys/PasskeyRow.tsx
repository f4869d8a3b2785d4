import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useChosenKey, useDraft } from '@client/features/drafts';
import { accountChanged } from '@client/features/session';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { Badge } from '@client/ui/display/Badge';
import { textOf } from '@client/ui/forms/fields';
import { useFormats } from '@client/ui/texts/useFormats';
import type { Passkey } from '@contract/auth/passkeys';
import type { FormValues } from '@contract/forms';

import { Row } from '../Rows';
import { useText } from '../texts';
import { useRemovePasskeyMutation, useRenamePasskeyMutation } from './api';

interface DialogProps {
  passkey: Passkey;
  onClose: () => void;
}

const draftKeyOf = ({ id }: Passkey): string => `passkey-name:${id}`;

export function PasskeyRow({ passkey }: { passkey: Passkey }): ReactNode {
  const { name, createdAt, usedAt, formerHost } = passkey;
  const t = useText();
  const formats = useFormats();
  const [isRenaming, setIsRenaming] = useState(useChosenKey() === draftKeyOf(passkey));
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
  const { id, name } = passkey;
  const t = useText();
  const title = t('renamePasskey');
  const draft = useDraft(draftKeyOf(passkey), { title, values: { name }, version: name });
  const [rename, { isLoading, error }] = useRenamePasskeyMutation();

  async function submit(values: FormValues): Promise<boolean> {
    const { data } = await rename({
      id,
      name: textOf(values.name),
      expectedName: String(draft.version),
    });

    if (data) {
      onClose();
    }

    return data !== undefined;
  }

  return (
    <FormDialog
      title={title}
      action={t('save')}
      fields={[{ name: 'name', kind: 'text', label: t('name'), required: true, autoFocus: true }]}
      state={draft}
      isBusy={isLoading}
      error={error}
      onSubmit={submit}
      onClose={onClose}
    />
  );
}

function RemovalDialog({ passkey: { id, name }, onClose }: DialogProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const [remove, { isLoading, error }] = useRemovePasskeyMutation();

  return (
    <ConfirmDialog
      question={t('removePasskeyQuestion', { name })}
      explanation={t('removePasskeyAbout')}
      action={t('remove')}
      isBusy={isLoading}
      error={error}
      // It may have been the second factor that the policy requires.
      onConfirm={() => remove(id).then(() => dispatch(accountChanged()))}
      onClose={onClose}
    />
  );
}
