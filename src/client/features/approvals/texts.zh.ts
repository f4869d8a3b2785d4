import type { Translation } from '@client/ui/texts/defineTexts';

import type { english } from './texts';

export const chinese: Translation<typeof english> = {
  pending: '待处理',
  pendingExplanation: '等待你审批的申请。',
  nothingPending: '没有待处理的申请',
  nothingPendingHint: '需要你审批的新申请会显示在这里。',
  processed: '已处理',
  processedExplanation: '你审批过的申请。',
  nothingProcessed: '还没有审批记录',
  nothingProcessedHint: '你处理过的申请会移到这里。',
};
