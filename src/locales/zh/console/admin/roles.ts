import type english from '@locales/en/console/admin/roles';
import type { Translation } from '@locales/translate';

export default {
  heading: '角色',
  about: '每位用户有一个角色。修改立即生效，已打开的标签页也不例外。',
  matrix: '各角色的权限',
  permission: '权限',
  granted: '有',
  notGranted: '无',
  builtIn: '内置',
  beyondYours: '超出你的权限',
  notYours: '你没有此权限，因此无法授予。',
  newRole: '新建角色',
  editRole: '编辑 {{name}}',
  deleteRole: '删除 {{name}}',
  name: '名称',
  save: '保存角色',
  saved: '已保存“{{name}}”。',
  savedWithStuck_other: '已保存“{{name}}”。现有 {{count, number}} 条申请缺少审批人。',
  delete: '删除',
  deleteQuestion: '删除角色“{{name}}”？',
  deleteExplanation: '仅当没有用户使用此角色，且没有审批步骤指定它时才能删除。',
  deleted: '已删除“{{name}}”。',
} satisfies Translation<typeof english>;
