import type { Translation } from '@client/ui/texts/defineTexts';

import type { english } from './texts';

export const chinese: Translation<typeof english> = {
  heading: '首页',
  welcome: '当前登录：{{name}}',
  waiting: '等待你处理',
  nothingWaiting: '没有等待你处理的申请。',
  open: '你进行中的申请',
  nothingOpen: '你没有进行中的申请。',
  seeAll: '查看全部 {{count, number}} 条',
};
