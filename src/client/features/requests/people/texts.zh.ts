import type { Translation } from '@client/ui/texts/defineTexts';

import type { english } from './texts';

export const chinese: Translation<typeof english> = {
  typeName: '输入姓名',
  searching: '搜索中…',
  nobody: '没有找到此人',
  searchFailed: '搜索失败，请重新输入。',
  unknown: '未知人员',
  clear: '清除',
};
