import type english from '@locales/en/server/requestMail';
import type { Translation } from '@locales/translate';

export default {
  'waiting.subject': '待审批：{{request}}',
  'waiting.lead': '{{authorName}} 的申请正在等待你审批。',
  'resubmitted.subject': '待重新审批：{{request}}',
  'resubmitted.lead': '{{authorName}} 修改并重新提交了此申请。',
  'reassigned.subject': '已转交给你：{{request}}',
  'reassigned.lead': '{{actorName}} 将此申请转交给你审批。',
  'stuck.subject': '无人可审批：{{request}}',
  'stuck.lead': '当前步骤指定的人都无法审批此申请。请你审批或转交给他人。',
  'passed.subject': '已通过一个步骤：{{request}}',
  'passed.lead': '{{actorName}} 批准了一个步骤，你的申请已进入下一步。',
  'approved.subject': '已批准：{{request}}',
  'approved.lead': '{{actorName}} 批准了你的申请。',
  'rejected.subject': '已拒绝：{{request}}',
  'rejected.lead': '{{actorName}} 拒绝了你的申请。',
  'returned.subject': '已退回修改：{{request}}',
  'returned.lead': '{{actorName}} 退回了你的申请。请修改后重新提交。',

  request: '申请',
  amount: '金额',
  author: '申请人',
  open: '打开申请',
} satisfies Translation<typeof english>;
