import { englishActions } from '@contract/audit/auditWords';
import { chineseActions } from '@contract/audit/auditWords.zh';
import type { AuditExportQuery } from '@contract/audit/inputs';
import type { Database } from '@server/platform/db/tables';
import { toLocalTime } from '@server/platform/lists/calendar';
import { readAll } from '@server/platform/lists/readPage';
import type { Sheet } from '@server/platform/lists/sendCsv';

import { describeEntries } from './listAudit';
import type { AuditEntryRow } from './tables';

const headers = {
  en: {
    when: 'When',
    who: 'Who',
    whoId: 'Their id',
    action: 'Action',
    actionCode: 'Action code',
    subject: 'Subject',
    subjectId: 'Its id',
    details: 'Details',
  },
  zh: {
    when: '时间',
    who: '操作人',
    whoId: '操作人 ID',
    action: '操作',
    actionCode: '操作代码',
    subject: '对象',
    subjectId: '对象 ID',
    details: '详情',
  },
};

const actionWords = { en: englishActions, zh: chineseActions };

export function exportAudit(db: Database, query: AuditExportQuery): Sheet<AuditEntryRow> {
  const { language, timeZone } = query;
  const texts = headers[language];
  const words: Record<string, string> = actionWords[language];

  return {
    name: 'audit-log',
    columns: [
      {
        header: `${texts.when} (${timeZone})`,
        cell: (row) => ({ figure: toLocalTime(row.createdAt, timeZone) }),
      },
      { header: texts.who, cell: (row) => row.actorName },
      { header: texts.action, cell: (row) => words[row.action] ?? row.action },
      { header: texts.subject, cell: (row) => row.subjectName },
      { header: texts.details, cell: (row) => (row.details === '{}' ? null : row.details) },
      { header: texts.actionCode, cell: (row) => row.action },
      { header: texts.whoId, cell: (row) => row.actorId },
      { header: texts.subjectId, cell: (row) => row.subjectId },
    ],
    rows: readAll(db, describeEntries(db, query)),
  };
}
