import type { LanguageInfo } from '@locales/languages';

export default {
  name: 'English',
  tag: 'en',
  dateWords: ['st', 'nd', 'rd', 'th', 'of', 'the'],
} satisfies LanguageInfo;
