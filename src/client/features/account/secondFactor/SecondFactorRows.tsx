import Button from '@mui/material/Button';
import { type ReactNode, useState } from 'react';

import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Badge } from '@client/ui/display/Badge';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import type { Security } from '@contract/auth/account';

import { accountApi, useRenewRecoveryCodesMutation } from '../api';
import { Row } from '../Rows';
import { useText } from '../texts';
import { EnrolmentSteps, RecoveryCodes } from './EnrolmentSteps';
import { useEnrolment } from './useEnrolment';

export function SecondFactorRows({ security }: { security: Security }): ReactNode {
  const { hasSecondFactor, isSecondFactorRequired, recoveryCodesLeft } = security;
  const t = useText();
  const { step, start, stop } = useEnrolment('page');
  const [isRemoving, setIsRemoving] = useState(false);

  const badge = hasSecondFactor ? (
    <Badge tone="success">{t('on')}</Badge>
  ) : (
    <Badge tone="neutral">{t('off')}</Badge>
  );
  const detail =
    step?.name === 'failed' ? <ErrorCallout error={step.error} /> : t('secondFactorAbout');

  return (
    <>
      <Row title={t('secondFactor')} badge={badge} detail={detail}>
        <Button onClick={hasSecondFactor ? () => setIsRemoving(true) : start}>
          {t(hasSecondFactor ? 'remove' : 'setUp')}
        </Button>
      </Row>
      {hasSecondFactor && <RecoveryCodesRow left={recoveryCodesLeft} />}

      {(step?.name === 'scanning' || step?.name === 'enrolled') && (
        <TitledDialog
          title={t(step.name === 'enrolled' ? 'recoveryCodes' : 'enrolHeading')}
          onClose={stop}
        >
          <EnrolmentSteps step={step} onDone={stop} />
        </TitledDialog>
      )}
      {isRemoving && (
        <MutationDialog
          endpoint={accountApi.endpoints.removeSecondFactor}
          arg={undefined}
          question={t('removeQuestion')}
          explanation={t(isSecondFactorRequired ? 'removeAndReplace' : 'removeAbout')}
          action={t('remove')}
          onClose={() => setIsRemoving(false)}
        />
      )}
    </>
  );
}

function RecoveryCodesRow({ left }: { left: number }): ReactNode {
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
