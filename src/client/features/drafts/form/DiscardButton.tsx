import Button, { type ButtonProps } from '@mui/material/Button';
import { type ReactNode, useState } from 'react';

import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';

import { useText } from '../texts';

export function DiscardButton({
  onDiscard,
  ...button
}: ButtonProps & { onDiscard: () => void }): ReactNode {
  const t = useText();
  const [isAsking, setIsAsking] = useState(false);

  function discard(): void {
    setIsAsking(false);
    onDiscard();
  }

  return (
    <>
      <Button variant="text" size="small" {...button} onClick={() => setIsAsking(true)}>
        {t('discard')}
      </Button>
      {isAsking && (
        <ConfirmDialog
          question={t('discardQuestion')}
          explanation={t('discardExplanation')}
          action={t('discard')}
          onConfirm={discard}
          onClose={() => setIsAsking(false)}
        />
      )}
    </>
  );
}
