import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useChosenKey, useDraft } from '@client/features/drafts';
import { accountChanged, userUpdated } from '@client/features/session';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { textOf } from '@client/ui/forms/fields';
import type { FormValues } from '@contract/forms';

import { useRenameAccountMutation } from '../api';
import { Row } from '../Rows';
import { useText } from '../texts';

const DRAFT_KEY = 'account-name';

export function NameRow({ name }: { name: string }): ReactNode {
  const t = useText();
  const [isOpen, setIsOpen] = useState(useChosenKey() === DRAFT_KEY);

  return (
    <Row title={t('yourName')} detail={name}>
      <Button onClick={() => setIsOpen(true)}>{t('changeName')}</Button>
      {isOpen && <NameDialog name={name} onClose={() => setIsOpen(false)} />}
    </Row>
  );
}

function NameDialog({ name, onClose }: { name: string; onClose: () => void }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const draft = useDraft(DRAFT_KEY, { title: t('changeName'), values: { name }, version: name });
  const [rename, { isLoading, error }] = useRenameAccountMutation();

  async function submit(values: FormValues): Promise<boolean> {
    const { data: user } = await rename({
      name: textOf(values.name),
      expectedName: String(draft.version),
    });

    dispatch(user ? userUpdated(user) : accountChanged());

    if (user) {
      onClose();
    }

    return user !== undefined;
  }

  return (
    <FormDialog
      title={t('changeName')}
      action={t('save')}
      fields={[
        { name: 'name', kind: 'text', label: t('yourName'), required: true, autoFocus: true },
      ]}
      state={draft}
      isBusy={isLoading}
      error={error}
      onSubmit={submit}
      onClose={onClose}
    />
  );
}
