import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';

import { useChosenKey } from '@client/features/drafts';
import { useForm } from '@client/features/outbox';
import { FormDialog } from '@client/ui/dialogs/FormDialog';

import { nameForm } from '../forms';
import { Row } from '../Rows';
import { useText } from '../texts';

export function NameRow({ name }: { name: string }): ReactNode {
  const t = useText();
  const [isOpen, setIsOpen] = useState(useChosenKey() === nameForm(name).key);

  return (
    <Row title={t('yourName')} detail={name}>
      <Button onClick={() => setIsOpen(true)}>{t('changeName')}</Button>
      {isOpen && <NameDialog name={name} onClose={() => setIsOpen(false)} />}
    </Row>
  );
}

function NameDialog({ name, onClose }: { name: string; onClose: () => void }): ReactNode {
  const t = useText();
  const form = useForm(nameForm(name), onClose);

  return <FormDialog {...form} title={t('changeName')} action={t('save')} onClose={onClose} />;
}
