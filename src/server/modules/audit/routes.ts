import * as z from 'zod/mini';

import { type AuditAction, auditPageSchema } from '@contract/audit/audit';
import { auditExportQuerySchema, auditQuerySchema } from '@contract/audit/inputs';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { compress } from '@server/platform/http/compress';
import { sendCsv } from '@server/platform/lists/sendCsv';

import { exportAudit } from './exportAudit';
import { listAudit } from './listAudit';

declare module '@server/platform/module' {
  interface Module {
    /** The actions that it records. Each has a text in `locales/en/shared/auditActions.ts`. */
    auditActions?: readonly AuditAction[];
  }
}

export function auditRoutes(app: App, { db, modules }: Context): void {
  const config = { access: 'audit.read' } as const;
  const action = z.optional(z.enum(modules.flatMap(({ auditActions = [] }) => auditActions)));

  app.get(
    '/api/audit',
    {
      config,
      onSend: compress,
      schema: {
        summary: 'List who did what and when',
        querystring: z.extend(auditQuerySchema, { action }),
        response: { 200: auditPageSchema },
      },
    },
    (request) => listAudit(db, request.query),
  );

  app.get(
    '/api/audit/export.csv',
    {
      config,
      schema: {
        summary: 'Export the audit log',
        querystring: z.extend(auditExportQuerySchema, { action }),
      },
    },
    (request, reply) => sendCsv(reply, exportAudit(db, request.query)),
  );
}
