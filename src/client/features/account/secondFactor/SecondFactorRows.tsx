import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';

import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Badge } from '@client/ui/display/Badge';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import type { Security } from '@contract/auth/account';

import { useRemoveSecondFactorMutation } from '../api';
import { Row } from '../Rows';
import { useText } from '../texts';
import { EnrolmentSteps } from './EnrolmentSteps';
import { RecoveryCodesRow } from './RecoveryCodesRow';
import { useEnrolment } from './useEnrolment';

export function SecondFactorRows({ security }: { security: Security }): ReactNode {
  const { hasSecondFactor, isSecondFactorRequired, recoveryCodesLeft } = security;
  const t = useText();
  const { step, start, stop } = useEnrolment('page');
  const [isRemoving, setIsRemoving] = useState(false);
  const [remove, removal] = useRemoveSecondFactorMutation();

  function askToRemove(): void {
    removal.reset();
    setIsRemoving(true);
  }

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
        <Button onClick={hasSecondFactor ? askToRemove : start}>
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
      {isRemoving && !removal.isSuccess && (
        <ConfirmDialog
          question={t('removeQuestion')}
          explanation={t(isSecondFactorRequired ? 'removeAndReplace' : 'removeAbout')}
          action={t('remove')}
          isBusy={removal.isLoading}
          error={removal.error}
          onConfirm={() => remove()}
          onClose={() => setIsRemoving(false)}
        />
      )}
    </>
  );
}
