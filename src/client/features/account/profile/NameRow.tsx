import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { userUpdated } from '@client/features/session';
import { textOf } from '@client/ui/forms/fields';
import type { FormValues } from '@contract/forms';

import { useRenameAccountMutation } from '../api';
import { FormDialog } from '../FormDialog';
import { Row } from '../Rows';
import { useText } from '../texts';

export function NameRow({ name }: { name: string }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const [isOpen, setIsOpen] = useState(false);
  const [rename, { isLoading, error, reset }] = useRenameAccountMutation();

  function close(): void {
    setIsOpen(false);
    reset();
  }

  async function submit(values: FormValues): Promise<void> {
    const { data: user } = await rename(textOf(values.name));

    if (user) {
      dispatch(userUpdated(user));
      close();
    }
  }

  return (
    <Row title={t('yourName')} detail={name}>
      <Button onClick={() => setIsOpen(true)}>{t('changeName')}</Button>
      {isOpen && (
        <FormDialog
          title={t('changeName')}
          action={t('save')}
          fields={[
            { name: 'name', kind: 'text', label: t('yourName'), required: true, autoFocus: true },
          ]}
          initialValues={{ name }}
          isBusy={isLoading}
          error={error}
          onSubmit={submit}
          onClose={close}
        />
      )}
    </Row>
  );
}
