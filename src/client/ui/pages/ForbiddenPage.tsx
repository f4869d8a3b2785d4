import type { ReactNode } from 'react';

import { useText } from '../texts/texts';
import { MessagePage } from './MessagePage';

export function ForbiddenPage(): ReactNode {
  const t = useText();

  return <MessagePage heading={t('forbiddenHeading')} hint={t('forbiddenHint')} />;
}
