import type english from '@locales/en/console/requests/views';
import type { Translation } from '@locales/translate';

export default {
  heading: '已保存的视图',
  none: '此列表还没有视图。先设置筛选条件，再在这里命名保存。',
  save: '保存视图',
  remove: '删除 {{name}}',
  name: '当前筛选条件的名称',
} satisfies Translation<typeof english>;
