import type english from '@locales/en/console/admin/absences';
import type { Translation } from '@locales/translate';

export default {
  absences: '缺勤',
  nonePlanned: '选择你不在时由谁代为审批。',
  planAbsence: '安排缺勤',
  absencesOf: '{{name}} 的缺勤',
  absencesAbout:
    '缺勤期间，代理人可以代为审批，包括已在等待的申请。系统不会把缺勤安排通知代理人，请自行告知。',
  absence: '{{from}} 至 {{to}}：由 {{name}} 代理',
  removeAbsence: '删除自 {{from}} 起的缺勤',
  delegate: '代理人',
  firstDay: '第一天',
  lastDay: '最后一天',
  addAbsence: '添加缺勤',
} satisfies Translation<typeof english>;
