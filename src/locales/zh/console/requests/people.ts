import type english from '@locales/en/console/requests/people';
import type { Translation } from '@locales/translate';

export default {
  typeName: '输入姓名',
  searching: '搜索中…',
  nobody: '没有找到此人',
  searchFailed: '搜索失败，请重新输入。',
  unknown: '未知人员',
  clear: '清除',
} satisfies Translation<typeof english>;
