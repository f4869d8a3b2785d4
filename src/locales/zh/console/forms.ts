import type english from '@locales/en/console/forms';
import type { Translation } from '@locales/translate';

export default {
  readAs: '识别为 {{value}}',
  didYouMean: '你指的是',
  pickDate: '从日历中选择',
  moveUp: '上移{{row}}',
  moveDown: '下移{{row}}',
  remove: '移除{{row}}',
  moved: '{{row}}现在排第 {{place}}，共 {{count}} 项。',
} satisfies Translation<typeof english>;
