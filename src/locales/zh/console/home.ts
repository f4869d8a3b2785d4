import type english from '@locales/en/console/home';
import type { Translation } from '@locales/translate';

export default {
  heading: '首页',
  welcome: '当前登录：{{name}}',
  waiting: '等待你处理',
  nothingWaiting: '没有等待你处理的申请。',
  returned: '退回给你的申请',
  open: '你进行中的申请',
  nothingOpen: '你没有进行中的申请。',
  seeAll: '查看全部 {{count, number}} 条',
  seeAllOfMany: '查看全部（超过 {{count, number}} 条）',
  currency: '币种',
  spend: '每月支出',
  spendNote: '你可查看的申请中，以 {{currency}} 批准的金额',
  noSpend: '最近六个月没有批准的申请。',
  decisionTime: '审批用时',
  decisionTimeNote: '从提交到最终决定的平均时间',
  noDecisions: '没有审批记录',
  nothingDecided: '最近六个月没有完成审批的申请。',
  onlyApprover: '目前只有你可以审批，而任何人都不能审批自己的申请。',
  invite: '邀请同事',
} satisfies Translation<typeof english>;
