import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';

import { type Hidden, reveal } from '@client/api/secrets';
import { TextToCopy } from '@client/ui/buttons/TextToCopy';

import { useText } from '../texts';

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
