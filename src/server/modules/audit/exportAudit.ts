import type { AuditExportQuery } from '@contract/audit/inputs';
import english from '@locales/en/server/auditExport';
import actions from '@locales/en/shared/auditActions';
import { defineServerTexts } from '@locales/serverTexts';
import type { Texts } from '@locales/translate';
import type { Database } from '@server/platform/db/tables';
import { toLocalTime } from '@server/platform/lists/calendar';
import { readAll } from '@server/platform/lists/readPage';
import type { Sheet } from '@server/platform/lists/sendCsv';

import { describeEntries } from './listAudit';
import type { AuditEntryRow } from './tables';

const textsIn = defineServerTexts('server/auditExport', english);
const actionsIn = defineServerTexts<Texts>('shared/auditActions', actions);

export function exportAudit(db: Database, query: AuditExportQuery): Sheet<AuditEntryRow> {
  const { language, timeZone } = query;
  const t = textsIn(language);
  const nameOfAction = actionsIn(language);

  return {
    name: 'audit-log',
    columns: [
      {
        header: `${t('when')} (${timeZone})`,
        cell: (row) => ({ figure: toLocalTime(row.createdAt, timeZone) }),
      },
      { header: t('who'), cell: (row) => row.actorName },
      { header: t('action'), cell: (row) => nameOfAction(row.action) },
      { header: t('subject'), cell: (row) => row.subjectName },
      { header: t('details'), cell: (row) => (row.details === '{}' ? null : row.details) },
      { header: t('actionCode'), cell: (row) => row.action },
      { header: t('whoId'), cell: (row) => row.actorId },
      { header: t('subjectId'), cell: (row) => row.subjectId },
    ],
    rows: readAll(db, describeEntries(db, query)),
  };
}
