import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useSecretCall } from '@client/api/useSecretCall';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';

import { invalidateAccount } from '../api';
import { Row } from '../Rows';
import { renewRecoveryCodesCall } from '../secretCalls';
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
  const dispatch = useDispatch();
  const { send, isBusy, error } = useSecretCall();
  const [codes, setCodes] = useState<string[]>();

  async function renew(): Promise<void> {
    const { data } = await send(renewRecoveryCodesCall());

    setCodes(data?.recoveryCodes);
    dispatch(invalidateAccount);
  }

  return codes ? (
    <TitledDialog title={t('recoveryCodes')} onClose={onClose}>
      <RecoveryCodes codes={codes} onDone={onClose} />
    </TitledDialog>
  ) : (
    <ConfirmDialog
      question={t('renewQuestion')}
      explanation={t('renewAbout')}
      action={t('renewCodes')}
      isBusy={isBusy}
      error={error}
      onConfirm={renew}
      onClose={onClose}
    />
  );
}
