import type { LanguageInfo } from '@locales/languages';

export default { name: '简体中文', tag: 'zh-Hans' } satisfies LanguageInfo;
