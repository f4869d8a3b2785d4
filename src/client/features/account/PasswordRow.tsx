import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { OutboxDialog } from '@client/features/outbox';
import { selectSite } from '@client/features/session';
import type { User } from '@contract/auth/session';

import { passwordForm } from './forms';
import { Row } from './Rows';
import { useText } from './texts';

export function PasswordRow({
  user,
  hasPassword,
}: {
  user: User;
  hasPassword: boolean;
}): ReactNode {
  const t = useText();
  const { strapiUrl } = useSelector(selectSite);
  const [isOpen, setIsOpen] = useState(false);
  const form = passwordForm(user, { hasPassword, isInStrapi: Boolean(strapiUrl) });
  const about = strapiUrl ? 'passwordInStrapi' : 'passwordAbout';

  return (
    <Row title={t('password')} detail={t(hasPassword ? about : 'noPassword')}>
      <Button onClick={() => setIsOpen(true)}>{form.title}</Button>
      {isOpen && <OutboxDialog form={form} action={t('save')} onClose={() => setIsOpen(false)} />}
    </Row>
  );
}
