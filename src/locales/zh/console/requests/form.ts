import type english from '@locales/en/console/requests/form';
import type { Translation } from '@locales/translate';

export default {
  title: '标题',
  amount: '金额',
  amountIsTotal: '即各明细的合计。',
  currency: '币种',
  description: '说明',
  steps: '审批步骤',
  from: '{{threshold}} 起',
  notNeeded: '低于 {{threshold}} 无需此步',
  otherCurrency: '以 {{currency}} 申请时均需此步',
  leftovers:
    '管理员修改了此表单，你之前填写的以下内容已没有对应的字段，不会随申请提交。如仍需要，请先复制。',
  skipped: '此申请无需此步骤',
  signers: '将由以下人员签批：{{people}}。',
  andThen: '，然后是',
  some: '{{names}} 中的 {{count}} 人',
  more: '另外 {{count, number}} 人',
  nobody: '需由管理员指定的人',
  duplicate: '这似乎与已提交的申请重复。你仍然可以提交。',
} satisfies Translation<typeof english>;
