import type { Language } from '@contract/languages';

const english = {
  number: 'Number',
  type: 'Type',
  title: 'Title',
  status: 'Status',
  amount: 'Amount',
  currency: 'Currency',
  author: 'Filed by',
  createdAt: 'Filed',
  decidedAt: 'Decided',
  description: 'Description',
  pending: 'Pending',
  approved: 'Approved',
  rejected: 'Rejected',
  returned: 'Returned',
  withdrawn: 'Withdrawn',
  yes: 'Yes',
  no: 'No',
};

export const exportTexts: Record<Language, typeof english> = {
  en: english,
  zh: {
    number: '编号',
    type: '类型',
    title: '标题',
    status: '状态',
    amount: '金额',
    currency: '币种',
    author: '申请人',
    createdAt: '提交时间',
    decidedAt: '审批时间',
    description: '说明',
    pending: '待审批',
    approved: '已批准',
    rejected: '已拒绝',
    returned: '已退回',
    withdrawn: '已撤回',
    yes: '是',
    no: '否',
  },
};
