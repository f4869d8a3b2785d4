import type { ReactNode } from 'react';

import { DeadEndPage } from './DeadEndPage';
import { useText } from './texts/texts';

export function ForbiddenPage(): ReactNode {
  const t = useText();

  return <DeadEndPage heading={t('forbiddenHeading')} hint={t('forbiddenHint')} />;
}
