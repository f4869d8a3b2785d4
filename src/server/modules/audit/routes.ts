import { auditPageSchema } from '@contract/audit/audit';
import { auditExportQuerySchema, auditQuerySchema } from '@contract/audit/inputs';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { compress } from '@server/platform/http/compress';
import { sendCsv } from '@server/platform/lists/sendCsv';

import { exportAudit } from './exportAudit';
import { listAudit } from './listAudit';

export function auditRoutes(app: App, { db }: Context): void {
  const config = { access: 'audit.read' } as const;

  app.get(
    '/api/audit',
    {
      config,
      onSend: compress,
      schema: {
        summary: 'List who did what and when',
        querystring: auditQuerySchema,
        response: { 200: auditPageSchema },
      },
    },
    (request) => listAudit(db, request.query),
  );

  app.get(
    '/api/audit/export.csv',
    { config, schema: { summary: 'Export the audit log', querystring: auditExportQuerySchema } },
    (request, reply) => sendCsv(reply, exportAudit(db, request.query)),
  );
}
