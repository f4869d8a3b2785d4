import type english from '@locales/en/console/extensions';
import type { Translation } from '@locales/translate';

export default {
  missing: '扩展 {{name}} 未能加载，因此缺少它的页面和面板。',
  panelCrashed: '扩展 {{name}} 的一个面板出错了。此页面的其余部分仍可使用。',
  reload: '重新加载',
  retry: '重试',
} satisfies Translation<typeof english>;
