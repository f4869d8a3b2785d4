import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { useForm } from '@client/features/outbox';
import { selectSite } from '@client/features/session';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import type { User } from '@contract/auth/session';

import { passwordForm } from './forms';
import { Row } from './Rows';
import { useText } from './texts';

interface PasswordProps {
  user: User;
  hasPassword: boolean;
}

export function PasswordRow(props: PasswordProps): ReactNode {
  const t = useText();
  const { strapiUrl } = useSelector(selectSite);
  const [isOpen, setIsOpen] = useState(false);
  const about = strapiUrl ? 'passwordInStrapi' : 'passwordAbout';

  return (
    <Row title={t('password')} detail={t(props.hasPassword ? about : 'noPassword')}>
      <Button onClick={() => setIsOpen(true)}>
        {t(props.hasPassword ? 'changePassword' : 'setPassword')}
      </Button>
      {isOpen && <PasswordDialog {...props} onClose={() => setIsOpen(false)} />}
    </Row>
  );
}

function PasswordDialog({
  user,
  hasPassword,
  onClose,
}: PasswordProps & { onClose: () => void }): ReactNode {
  const t = useText();
  const isInStrapi = Boolean(useSelector(selectSite).strapiUrl);
  const definition = passwordForm(user, { hasPassword, isInStrapi });
  const form = useForm(definition, onClose);

  return <FormDialog {...form} title={definition.title} action={t('save')} onClose={onClose} />;
}
