import type english from '@locales/en/console/requests/inbox';
import type { Translation } from '@locales/translate';

export default {
  heading: '通知',
  markAll: '全部标为已读',
  empty: '暂无通知',
  emptyHint: '有申请需要你处理，或你关注的申请有变化时，会在这里通知你。',
  unread: '新',
  request: '申请',
  what: '动态',
  when: '时间',
  waiting: '提请你审批',
  resubmitted: '{{name}} 重新提交了申请',
  reassigned: '{{name}} 请你签批',
  stuck: '已卡住',
  passed: '{{name}} 批准了一个步骤',
  approved: '{{name}} 已批准',
  rejected: '{{name}} 已拒绝',
  returned: '{{name}} 已退回',
  withdrawn: '{{name}} 已撤回',
  cancelled: '{{name}} 已撤销',
  commented: '{{name}} 发表了意见',
  mentioned: '{{name}} 提到了你',
  dueSoon: '即将到期',
  overdue: '已逾期',
  escalated: '已升级给你',
} satisfies Translation<typeof english>;
