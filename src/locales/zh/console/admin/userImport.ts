import type english from '@locales/en/console/admin/userImport';
import type { Translation } from '@locales/translate';

import importErrors from '../../shared/importErrors';

export default {
  ...importErrors,
  heading: '导入用户',
  explanation: '从 CSV 或 xlsx 文件导入，需包含邮箱、姓名两列，角色列可选。写入之前会先显示预览。',
  choose: '选择文件',
  chooseAnother: '选择其他文件',
  encoding: '编码',
  detectEncoding: '自动识别编码',
  mendFirst_other: '修正这 {{count, number}} 个问题之前不会导入任何人。修正后请重新选择文件。',
  ready: '请确认姓名显示正确。新用户将收到邀请，已有账户保持不变。',
  nobodyNew: '此文件中的所有人都已有账户。',
  import_other: '邀请 {{count, number}} 位用户',
  imported_other: '已邀请 {{count, number}} 位用户。',
  problems: '问题',
  line: '行',
  problem: '问题',
  users: '用户',
  name: '姓名',
  email: '邮箱',
  role: '角色',
  account: '账户',
  exists: '已存在',
  new: '新用户',
  more: '还有 {{count, number}} 条',
} satisfies Translation<typeof english>;
