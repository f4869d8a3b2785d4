import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';

import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';

import { useRenewRecoveryCodesMutation } from '../api';
import { Row } from '../Rows';
import { useText } from '../texts';
import { RecoveryCodes } from './RecoveryCodes';

export function RecoveryCodesRow({ left }: { left: number }): ReactNode {
  const t = useText();
  const [isOpen, setIsOpen] = useState(false);

  return (
    <Row title={t('recoveryCodes')} detail={t('codesLeft', { count: left })}>
      <Button onClick={() => setIsOpen(true)}>{t('renewCodes')}</Button>
      {isOpen && <RenewalDialog onClose={() => setIsOpen(false)} />}
    </Row>
  );
}

function RenewalDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useText();
  const [renew, { data: codes, isLoading, error }] = useRenewRecoveryCodesMutation();

  return codes ? (
    <TitledDialog title={t('recoveryCodes')} onClose={onClose}>
      <RecoveryCodes codes={codes} onDone={onClose} />
    </TitledDialog>
  ) : (
    <ConfirmDialog
      question={t('renewQuestion')}
      explanation={t('renewAbout')}
      action={t('renewCodes')}
      isBusy={isLoading}
      error={error}
      onConfirm={() => renew()}
      onClose={onClose}
    />
  );
}
