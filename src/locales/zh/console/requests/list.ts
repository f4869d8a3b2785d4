import type english from '@locales/en/console/requests/list';
import type { Translation } from '@locales/translate';

export default {
  'in.reference': '单号：',
  'in.amount': '金额：',
  'in.description': '说明：',
  'in.field': '表单内容：',
  'in.attachment': '附件：',
  'in.author': '提交人：',
  'in.comment': '意见：',
  explanation: '工作簿可在任何电子表格软件中正确打开。如果其他程序需要 CSV，请在此选择格式。',
  separator: '分隔符',
  comma: '逗号',
  semicolon: '分号',
  tab: '制表符',
  decimalMark: '小数点',
  point: '句点',
  text: '形如 007 的文本',
  marked: '加标记，电子表格会原样保留',
  unmarked: '不加标记，供其他程序使用',
  reference: '单号列（例如 PO-2026-0042）',
  omitted: '不包含',
  included: '放在编号之后',
  download: '下载',
} satisfies Translation<typeof english>;
