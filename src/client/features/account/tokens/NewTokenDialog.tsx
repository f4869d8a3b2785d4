import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { useForm } from '@client/features/outbox';
import { usePermissionTexts } from '@client/features/session';
import { TextToCopy } from '@client/ui/buttons/TextToCopy';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import type { User } from '@contract/auth/session';

import { tokenForm } from '../forms';
import { useText } from '../texts';

export function NewTokenDialog({ user, onClose }: { user: User; onClose: () => void }): ReactNode {
  const t = useText();
  const textsOf = usePermissionTexts();
  const form = useForm(
    tokenForm(user.permissions.map((value) => ({ value, label: textsOf(value).label }))),
  );

  if (form.response) {
    return (
      <TitledDialog title={t('yourToken')} onClose={onClose}>
        <Typography color="textSecondary">{t('yourTokenAbout')}</Typography>
        <TextToCopy text={form.response.token}>
          <Button variant="contained" color="primary" onClick={onClose}>
            {t('done')}
          </Button>
        </TextToCopy>
      </TitledDialog>
    );
  }

  return <FormDialog {...form} title={t('newToken')} action={t('createToken')} onClose={onClose} />;
}
