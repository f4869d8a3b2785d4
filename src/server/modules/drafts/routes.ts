import { draftListSchema, draftSummarySchema, serverDraftSchema } from '@contract/drafts/drafts';
import { draftSaveSchema } from '@contract/drafts/inputs';
import { limits } from '@contract/limits';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { idParamsSchema } from '@server/platform/http/idParams';
import { withTransaction } from '@server/platform/transaction';

import { listDrafts, readDraft } from './readDrafts';
import { saveDraft } from './saveDraft';

// Drafts sync by themselves, which must not keep an idle session alive.
const config = { access: 'signed-in', needsSession: true, isBackground: true } as const;

export function draftRoutes(app: App, context: Context): void {
  app.get(
    '/api/drafts',
    { config, schema: { summary: 'List your drafts', response: { 200: draftListSchema } } },
    async (request) => ({ items: await listDrafts(context.db, actorOf(request).id) }),
  );

  app.get(
    '/api/drafts/:id',
    {
      config,
      schema: {
        summary: 'Read one of your drafts',
        params: idParamsSchema,
        response: { 200: serverDraftSchema },
      },
    },
    (request) => readDraft(context.db, actorOf(request).id, request.params.id),
  );

  app.put(
    '/api/drafts/:id',
    {
      config,
      bodyLimit: limits.draftBytes,
      schema: {
        summary: 'Save or discard a draft. One that conflicts is saved under a new id',
        params: idParamsSchema,
        body: draftSaveSchema,
        response: { 200: draftSummarySchema },
      },
    },
    // The revision makes this idempotent, so no idempotency record is stored.
    (request) =>
      withTransaction(
        context,
        (tx) => saveDraft({ ...tx, actor: actorOf(request) }, request.params.id, request.body),
        { lock: 'shared' },
      ),
  );
}
