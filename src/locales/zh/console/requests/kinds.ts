import type english from '@locales/en/console/requests/kinds';
import type { Translation } from '@locales/translate';

export default {
  text: '文本',
  longText: '长文本',
  number: '数字',
  money: '金额',
  date: '日期',
  choice: '单选',
  checkbox: '复选框',
  lineItems: '明细',
  options: '选项',
  optionsHint: '每行一个。',
  yes: '是',
  no: '否',
  line: '第 {{place}} 行',
  addLine: '添加一行',
  item: '项目',
  quantity: '数量',
  unitPrice: '单价',
  lineTotal: '小计',
  total: '合计 {{amount}}',
} satisfies Translation<typeof english>;
