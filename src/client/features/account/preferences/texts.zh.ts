import type { Translation } from '@client/ui/texts/defineTexts';

import type { english } from './texts';

export const chinese: Translation<typeof english> = {
  system: '跟随系统',
  light: '浅色主题',
  dark: '深色主题',
};
