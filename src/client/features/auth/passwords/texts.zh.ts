import type { Translation } from '@client/ui/texts/defineTexts';

import type { english } from './texts';

export const chinese: Translation<typeof english> = {
  hint: '至少 {{count}} 个字符。几个互不相关的词就很合适。',
  tooShort: '太短',
  weak: '容易被猜到',
  good: '良好',
  strong: '很强',
};
