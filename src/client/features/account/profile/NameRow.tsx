import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';

import { useChosenKey } from '@client/features/drafts';
import { OutboxDialog } from '@client/features/outbox';

import { nameForm } from '../forms';
import { Row } from '../Rows';
import { useText } from '../texts';

export function NameRow({ name }: { name: string }): ReactNode {
  const t = useText();
  const form = nameForm(name);
  const [isOpen, setIsOpen] = useState(useChosenKey() === form.key);

  return (
    <Row title={t('yourName')} detail={name}>
      <Button onClick={() => setIsOpen(true)}>{t('changeName')}</Button>
      {isOpen && <OutboxDialog form={form} action={t('save')} onClose={() => setIsOpen(false)} />}
    </Row>
  );
}
