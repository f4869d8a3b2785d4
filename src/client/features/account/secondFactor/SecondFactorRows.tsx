import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';

import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Badge } from '@client/ui/display/Badge';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import type { Security } from '@contract/auth/account';

import { accountApi } from '../api';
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
