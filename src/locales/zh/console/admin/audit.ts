import type english from '@locales/en/console/admin/audit';
import type { Translation } from '@locales/translate';

import auditActions from '../../shared/auditActions';

export default {
  heading: '审计日志',
  about: '记录谁在何时做了什么。任何记录都无法修改或删除。',
  empty: '暂无记录',
  export: '导出 CSV',
  when: '时间',
  who: '操作人',
  action: '操作',
  subject: '对象',
  anyone: '所有人',
  system: '系统',
  anyAction: '全部操作',
  from: '从',
  to: '至',
  role: '角色：{{value}}',
  step: '步骤：{{value}}',
  assignee: '转交给 {{value}}',
  formerName: '原名 {{value}}',
  ...auditActions,
} satisfies Translation<typeof english>;
