import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { type Hidden, reveal } from '@client/api/secrets';
import { LazyPart } from '@client/features/loading';
import { TextToCopy } from '@client/ui/buttons/CopyButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { oneTimeCodeField } from '@client/ui/forms/credentialFields';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';

import { type EnrolmentStep, firstCodeSubmitted } from '../slice';
import { useText } from '../texts';

const loadQrCode = () => import('./QrCode');

interface EnrolmentStepsProps {
  step: Extract<EnrolmentStep, { name: 'scanning' | 'enrolled' }>;
  onDone: () => void;
}

export function EnrolmentSteps({ step, onDone }: EnrolmentStepsProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const form = useUnsavedForm('it has only secrets');

  if (step.name === 'enrolled') {
    return <RecoveryCodes codes={step.recoveryCodes} onDone={onDone} />;
  }

  const { key = '', uri = '' } = reveal(step.key) ?? {};
  const code = oneTimeCodeField({ label: t('code'), hint: t('codeHint') });

  return (
    <>
      <Typography color="textSecondary">{t('scan')}</Typography>
      <Box
        sx={{
          flex: 'none',
          alignSelf: 'center',
          width: 196,
          height: 196,
          borderRadius: 1,
          overflow: 'hidden',
        }}
      >
        <LazyPart load={loadQrCode} props={{ text: uri, label: t('qrCode') }} />
      </Box>
      <TextToCopy text={key.replace(/.{4}(?!$)/g, '$& ')} />
      <Form
        state={form}
        fields={[code]}
        error={step.error}
        onSubmit={(values) => dispatch(firstCodeSubmitted(textOf(values.code)))}
      >
        <SubmitButton isBusy={step.isBusy}>{t('turnOn')}</SubmitButton>
      </Form>
    </>
  );
}

export function RecoveryCodes({
  codes,
  onDone,
}: {
  codes: Hidden<string[]>;
  onDone: () => void;
}): ReactNode {
  const t = useText();
  const text = reveal(codes)?.join('\n') ?? '';

  return (
    <>
      <Typography color="textSecondary">{t('recoveryCodesAbout')}</Typography>
      <TextToCopy text={text}>
        <Button
          startIcon={<Download />}
          href={`data:text/plain,${encodeURIComponent(text)}`}
          download="countersign-recovery-codes.txt"
        >
          {t('download')}
        </Button>
        <Button variant="contained" color="primary" onClick={onDone}>
          {t('done')}
        </Button>
      </TextToCopy>
    </>
  );
}
