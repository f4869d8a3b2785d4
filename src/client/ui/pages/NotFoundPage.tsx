import type { ReactNode } from 'react';

import { useText } from '../texts/texts';
import { MessagePage } from './MessagePage';

export function NotFoundPage(): ReactNode {
  const t = useText();

  return <MessagePage heading={t('notFoundHeading')} hint={t('notFoundHint')} />;
}
