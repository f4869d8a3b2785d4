import Button from '@mui/material/Button';
import Dialog from '@mui/material/Dialog';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useId, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { signedOut } from '@client/features/session';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';

import { useAddPasskey } from '../passkeys/useAddPasskey';
import { useText } from '../texts';
import { EnrolmentSteps } from './EnrolmentSteps';
import { useEnrolment } from './useEnrolment';

/** Cannot be dismissed. The page stays mounted behind it, and its calls wait at the gate. */
export default function EnrolmentModal({ isOpen }: { isOpen: boolean }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const { step, start, stop } = useEnrolment('modal');
  const passkey = useAddPasskey();
  const headingId = useId();

  if (!isOpen) {
    return null;
  }

  return (
    <Dialog
      open
      fullWidth
      maxWidth="xs"
      aria-labelledby={headingId}
      slotProps={{
        backdrop: { sx: { backdropFilter: 'blur(14px)' } },
        paper: { sx: { m: 1.5, width: '100%' } },
      }}
    >
      <Stack spacing={2} sx={{ p: { xs: 2, sm: 3 } }}>
        <Typography id={headingId} variant="h2">
          {t(step?.name === 'enrolled' ? 'recoveryCodes' : 'enrolHeading')}
        </Typography>

        {!step || step.name === 'starting' || step.name === 'failed' ? (
          <>
            <Typography color="textSecondary">{t('enrolmentRequired')}</Typography>
            {step?.name === 'failed' && <ErrorCallout error={step.error} />}
            {passkey.error}
            <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 1 }}>
              <SubmitButton isBusy={step?.name === 'starting'} onClick={start}>
                {t('setUp')}
              </SubmitButton>
              {!passkey.obstacle && passkey.button}
              <Button onClick={() => dispatch(signedOut())}>{t('signOut')}</Button>
            </Stack>
          </>
        ) : (
          <EnrolmentSteps step={step} onDone={stop} />
        )}
        {step?.name === 'scanning' && (
          <Button variant="text" onClick={stop}>
            {t('back')}
          </Button>
        )}
      </Stack>
    </Dialog>
  );
}
