import type english from '@locales/en/server/auditExport';
import type { Translation } from '@locales/translate';

export default {
  when: '时间',
  who: '操作人',
  whoId: '操作人 ID',
  action: '操作',
  actionCode: '操作代码',
  subject: '对象',
  subjectId: '对象 ID',
  details: '详情',
} satisfies Translation<typeof english>;
