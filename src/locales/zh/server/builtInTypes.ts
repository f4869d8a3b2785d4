import type english from '@locales/en/server/builtInTypes';
import type { Translation } from '@locales/translate';

export default {
  approval: '审批',
  adminSignOff: '管理员复核',

  purchaseOrder: '采购单',
  supplier: '供应商',
  neededBy: '需求日期',
  lineItems: '明细',

  workOrder: '工单',
  location: '地点',
  priority: '优先级',
  low: '低',
  normal: '普通',
  urgent: '紧急',
  dueOn: '完成期限',
  hours: '预计工时',
  stopsWork: '期间需要停工',
} satisfies Translation<typeof english>;
