import type { ReactNode } from 'react';

import { DeadEndPage } from './DeadEndPage';
import { useText } from './texts/texts';

export function NotFoundPage(): ReactNode {
  const t = useText();

  return <DeadEndPage heading={t('notFoundHeading')} hint={t('notFoundHint')} />;
}
