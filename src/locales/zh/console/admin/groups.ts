import type english from '@locales/en/console/admin/groups';
import type { Translation } from '@locales/translate';

export default {
  groups: '群组',
  groupsAbout: '步骤可以指定群组，条件也可以判断申请人是否属于某个群组。',
  newGroup: '新建群组',
  editGroup: '编辑 {{name}}',
  deleteGroup: '删除 {{name}}',
  deleteQuestion: '要删除 {{name}} 吗？',
  deleteExplanation: '其成员的账号不受影响。',
  delete: '删除',
  noGroups: '还没有群组',
  noGroupsHint: '为共同签批的团队添加一个群组，例如财务。',
  members: '成员',
  memberCount_other: '{{count, number}} 名成员',
  membersHint: '成员需要拥有可审批申请的角色，才能代表群组签批。',
  actions: '操作',
  save: '保存',
  saved: '“{{name}}”已保存。',
  savedWithStuck: '“{{name}}”已保存。现有 {{count}} 项申请卡住。',
  name: '名称',
} satisfies Translation<typeof english>;
