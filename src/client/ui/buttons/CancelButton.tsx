import Button from '@mui/material/Button';
import type { ReactNode } from 'react';

import { useText } from '../texts/texts';

export function CancelButton({ onClick }: { onClick: () => void }): ReactNode {
  const t = useText();

  return <Button onClick={onClick}>{t('cancel')}</Button>;
}
