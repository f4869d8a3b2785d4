import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { TextToCopy } from '@client/ui/buttons/TextToCopy';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';

import { useText } from './texts';

export function SecretDialog({
  secret,
  onClose,
}: {
  secret: string;
  onClose: () => void;
}): ReactNode {
  const t = useText();

  return (
    <TitledDialog title={t('secret')} onClose={onClose}>
      <Typography color="textSecondary">{t('secretAbout')}</Typography>
      <TextToCopy text={secret}>
        <Button variant="contained" color="primary" onClick={onClose}>
          {t('done')}
        </Button>
      </TextToCopy>
    </TitledDialog>
  );
}
