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
  pasted_other: '已粘贴 {{count, number}} 行。',
  undoPaste: '撤销',
  pasteAnnounced: '已粘贴。按 Ctrl+Z 可撤销。',
  pasteRefused:
    '最多只能有 {{limit}} 行，因此未粘贴这 {{count, number}} 行。请改为将表格作为附件。',
} satisfies Translation<typeof english>;
