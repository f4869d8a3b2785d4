import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { accountChanged } from '@client/features/session';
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
  const { step, start, stop } = useEnrolment();
  const [isRemoving, setIsRemoving] = useState(false);

  const badge = hasSecondFactor ? (
    <Badge tone="success">{t('on')}</Badge>
  ) : (
    <Badge tone="neutral">{t('off')}</Badge>
  );
  const detail =
    step.name === 'idle' && step.error ? (
      <ErrorCallout error={step.error} />
    ) : (
      t('secondFactorAbout')
    );

  return (
    <>
      <Row title={t('secondFactor')} badge={badge} detail={detail}>
        <Button onClick={() => (hasSecondFactor ? setIsRemoving(true) : start())}>
          {t(hasSecondFactor ? 'remove' : 'setUp')}
        </Button>
      </Row>
      {hasSecondFactor && <RecoveryCodesRow left={recoveryCodesLeft} />}

      {step.name !== 'idle' && (
        <TitledDialog
          title={t(step.name === 'enrolled' ? 'recoveryCodes' : 'enrolHeading')}
          onClose={stop}
        >
          <EnrolmentSteps step={step} onDone={stop} />
        </TitledDialog>
      )}
      {isRemoving && (
        <RemovalDialog isRequired={isSecondFactorRequired} onClose={() => setIsRemoving(false)} />
      )}
    </>
  );
}

function RemovalDialog({
  isRequired,
  onClose,
}: {
  isRequired: boolean;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const [remove, { isLoading, error }] = useRemoveSecondFactorMutation();

  async function confirm(): Promise<void> {
    const result = await remove();

    if (!result.error) {
      dispatch(accountChanged());
      onClose();
    }
  }

  return (
    <ConfirmDialog
      question={t('removeQuestion')}
      explanation={t(isRequired ? 'removeAndReplace' : 'removeAbout')}
      action={t('remove')}
      isBusy={isLoading}
      error={error}
      onConfirm={confirm}
      onClose={onClose}
    />
  );
}
