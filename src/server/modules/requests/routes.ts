import * as z from 'zod/mini';

import { requestDetailSchema } from '@contract/requests/requestDetail';
import {
  newRequestSchema,
  requestCsvQuerySchema,
  requestExportQuerySchema,
  requestListQuerySchema,
  resubmissionSchema,
} from '@contract/requests/requestInputs';
import { requestPageSchema } from '@contract/requests/requests';
import type { Context } from '@server/platform/context';
import { validate } from '@server/platform/errors/validate';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { compress } from '@server/platform/http/compress';
import { idParamsSchema } from '@server/platform/http/idParams';
import { sendCsv } from '@server/platform/lists/sendCsv';
import { sendWorkbook } from '@server/platform/lists/workbook/sendWorkbook';

import { exportRequests, exportWorksheets } from './export/exportRequests';
import { listRequests } from './queries/listRequests';
import { readRequest } from './queries/readRequest';
import { fileRequest } from './workflow/fileRequest';
import { withRequestsLocked, withRequestTransaction } from './workflow/requestTransaction';
import { resubmitRequest } from './workflow/resubmitRequest';

// Content is validated against its request type, so that one response lists every invalid field.
// Routes with `attachValidation` therefore check only the fields that select the type.
const filingSchema = z.looseObject(
  z.pick(newRequestSchema, { type: true, typeRevision: true, draftId: true }).shape,
);
const editSchema = z.looseObject(z.pick(resubmissionSchema, { version: true }).shape);

export function requestRoutes(app: App, context: Context): void {
  app.post(
    '/api/requests',
    {
      config: { access: 'requests.file' },
      attachValidation: true,
      schema: {
        summary: 'File a request',
        body: newRequestSchema,
        response: { 201: requestDetailSchema },
      },
    },
    async (request, reply) => {
      const input = validate(filingSchema, request.body, 'body');

      const { id } = await withRequestsLocked(context, request, [], async (tx) => ({
        id: await fileRequest(tx, input),
      }));

      return reply
        .code(201)
        .send(await readRequest(context.db, actorOf(request), id, context.now()));
    },
  );

  app.put(
    '/api/requests/:id',
    {
      config: { access: 'requests.file' },
      attachValidation: true,
      schema: {
        summary: 'Edit a request and submit it again',
        params: idParamsSchema,
        body: resubmissionSchema,
        response: { 200: requestDetailSchema },
      },
    },
    async (request) => {
      validate(idParamsSchema, request.params, 'params');

      const input = validate(editSchema, request.body, 'body');

      return withRequestTransaction(context, request, resubmitRequest, input);
    },
  );

  app.get(
    '/api/requests',
    {
      config: { access: 'signed-in' },
      onSend: compress,
      schema: {
        summary: 'List requests',
        querystring: requestListQuerySchema,
        response: { 200: requestPageSchema },
      },
    },
    (request) => listRequests(context.db, actorOf(request), request.query, context.now()),
  );

  app.get(
    '/api/requests/export.csv',
    {
      config: { access: 'signed-in' },
      schema: { summary: 'Export a list of requests', querystring: requestCsvQuerySchema },
    },
    async (request, reply) =>
      sendCsv(
        reply,
        await exportRequests(context.db, actorOf(request), request.query, context.now()),
        request.query,
      ),
  );

  app.get(
    '/api/requests/export.xlsx',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Export a list of requests as a workbook',
        querystring: requestExportQuerySchema,
      },
    },
    async (request, reply) =>
      sendWorkbook(
        reply,
        `requests-${request.query.view}`,
        await exportWorksheets(context.db, actorOf(request), request.query, context.now()),
      ),
  );

  app.get(
    '/api/requests/:id',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Read a request',
        params: idParamsSchema,
        response: { 200: requestDetailSchema },
      },
    },
    (request) => readRequest(context.db, actorOf(request), request.params.id, context.now()),
  );
}
