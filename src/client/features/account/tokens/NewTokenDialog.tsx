import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useState, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useSecretCall } from '@client/api/useSecretCall';
import { useDraft } from '@client/features/drafts';
import { usePermissionTexts } from '@client/features/session';
import { TextToCopy } from '@client/ui/buttons/TextToCopy';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { listOf, type FormField } from '@client/ui/forms/fields';
import { ChoicesInput } from '@client/ui/forms/inputs/ChoicesInput';
import type { User } from '@contract/auth/session';
import type { FormValues } from '@contract/forms';

import { invalidateAccount } from '../api';
import { createTokenCall } from '../secretCalls';
import { useText } from '../texts';

export const NEW_TOKEN_KEY = 'new-token';

const LIFETIMES_IN_DAYS = [7, 30, 90, 365];

export function NewTokenDialog({ user, onClose }: { user: User; onClose: () => void }): ReactNode {
  const t = useText();
  const textsOf = usePermissionTexts();
  const dispatch = useDispatch();
  const { send, isBusy, error } = useSecretCall();
  const [token, setToken] = useState<string>();
  const draft = useDraft(NEW_TOKEN_KEY, {
    title: t('newToken'),
    values: { expiresInDays: '30', permissions: user.permissions },
  });

  if (token) {
    return (
      <TitledDialog title={t('yourToken')} onClose={onClose}>
        <Typography color="textSecondary">{t('yourTokenAbout')}</Typography>
        <TextToCopy text={token}>
          <Button variant="contained" color="primary" onClick={onClose}>
            {t('done')}
          </Button>
        </TextToCopy>
      </TitledDialog>
    );
  }

  const fields: FormField[] = [
    { name: 'name', kind: 'text', label: t('name'), required: true, autoFocus: true },
    {
      name: 'expiresInDays',
      kind: 'choice',
      label: t('lifetime'),
      required: true,
      options: LIFETIMES_IN_DAYS.map((count) => ({
        value: String(count),
        label: t('days', { count }),
      })),
    },
    {
      name: 'permissions',
      kind: 'custom',
      label: t('permissions'),
      hint: t('permissionsHint'),
      options: user.permissions.map((value) => ({ value, label: textsOf(value).label })),
      render: (props) => <ChoicesInput {...props} />,
    },
  ];

  async function submit({ name, expiresInDays, permissions }: FormValues): Promise<boolean> {
    const { data } = await send(
      createTokenCall({
        name,
        expiresInDays: Number(expiresInDays),
        permissions: listOf(permissions),
      }),
    );

    setToken(data?.token);
    dispatch(invalidateAccount);

    return data !== undefined;
  }

  return (
    <FormDialog
      title={t('newToken')}
      action={t('createToken')}
      fields={fields}
      state={draft}
      isBusy={isBusy}
      error={error}
      onSubmit={submit}
      onClose={onClose}
    />
  );
}
