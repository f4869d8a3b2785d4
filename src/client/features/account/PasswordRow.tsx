import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { useSecretCall } from '@client/api/useSecretCall';
import { newPasswordField } from '@client/features/auth';
import { noticeRaised } from '@client/features/loading';
import { selectSite, withStrapi } from '@client/features/session';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { textOf, type FormField } from '@client/ui/forms/fields';
import { useUnsavedForm } from '@client/ui/forms/formState';
import type { User } from '@contract/auth/session';
import type { FormValues } from '@contract/forms';

import { invalidateAccount } from './api';
import { Row } from './Rows';
import { changePasswordCall } from './secretCalls';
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
  const dispatch = useDispatch();
  const { strapiUrl } = useSelector(selectSite);
  const { send, run, isBusy, error } = useSecretCall();
  const form = useUnsavedForm('it has only secrets');

  const current: FormField = {
    name: 'currentPassword',
    kind: 'password',
    label: t('currentPassword'),
    required: true,
    autoComplete: 'current-password',
    autoFocus: true,
  };
  const next = newPasswordField({ name: 'newPassword', label: t('newPassword'), owner: user });

  async function submit(body: FormValues): Promise<void> {
    const { error } = await (strapiUrl
      ? run(() =>
          withStrapi(({ changePassword }) =>
            changePassword(user, textOf(body.currentPassword), textOf(body.newPassword)),
          ),
        )
      : send(changePasswordCall(body)));

    if (!error) {
      dispatch(invalidateAccount);
      dispatch(noticeRaised(t('passwordChanged')));
      onClose();
    }
  }

  return (
    <FormDialog
      title={t(hasPassword ? 'changePassword' : 'setPassword')}
      action={t('save')}
      fields={hasPassword ? [current, next] : [next]}
      state={form}
      isBusy={isBusy}
      error={error}
      onSubmit={submit}
      onClose={onClose}
    />
  );
}
