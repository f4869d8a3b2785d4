import Dialog, { type DialogProps } from '@mui/material/Dialog';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { X } from 'lucide-react';
import { useId, useRef, type ReactNode } from 'react';

import { IconAction } from '../buttons/IconAction';
import { asUserText } from '../display/UserText';
import { useText } from '../texts/texts';

export interface TitledDialogProps {
  title: ReactNode;
  width?: DialogProps['maxWidth'];
  onClose: () => void;
  children: ReactNode;
}

/** Open while mounted. Once something is typed in it, backdrop clicks are ignored. */
export function TitledDialog({
  title,
  width = 'xs',
  onClose,
  children,
}: TitledDialogProps): ReactNode {
  const t = useText();
  const titleId = useId();
  const hasInput = useRef(false);

  function dismiss(_event: unknown, reason: string): void {
    if (reason !== 'backdropClick' || !hasInput.current) {
      onClose();
    }
  }

  return (
    <Dialog
      open
      fullWidth
      maxWidth={width}
      aria-labelledby={titleId}
      onClose={dismiss}
      onInput={() => (hasInput.current = true)}
      slotProps={{ paper: { sx: { m: 1.5, width: '100%' } } }}
    >
      <Stack spacing={2} sx={{ p: { xs: 2, sm: 3 } }}>
        <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
          <Typography id={titleId} variant="h2" sx={{ flex: 1, overflowWrap: 'anywhere' }}>
            {asUserText(title)}
          </Typography>
          <IconAction icon={X} label={t('close')} onClick={onClose} />
        </Stack>
        {children}
      </Stack>
    </Dialog>
  );
}
