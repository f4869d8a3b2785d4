import type english from '@locales/en/console/preferences';
import type { Translation } from '@locales/translate';

export default {
  language: '语言',
  system: '跟随系统',
  light: '浅色主题',
  dark: '深色主题',
} satisfies Translation<typeof english>;
