import type english from '@locales/en/console/auth/passwords';
import type { Translation } from '@locales/translate';

export default {
  hint: '至少 {{count}} 个字符。几个互不相关的词就很合适。',
  tooShort: '太短',
  weak: '容易被猜到',
  good: '良好',
  strong: '很强',
} satisfies Translation<typeof english>;
