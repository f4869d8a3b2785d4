import type english from '@locales/en/server/requestExport';
import type { Translation } from '@locales/translate';

export default {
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
  cancelled: '已撤销',
  requests: '申请',
  lineItems: '明细',
  line: '行号',
  item: '项目',
  quantity: '数量',
  unitPrice: '单价',
} satisfies Translation<typeof english>;
