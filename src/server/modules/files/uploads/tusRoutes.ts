import type { FastifyReply } from 'fastify';
import * as z from 'zod/mini';

import { TUS_MEDIA_TYPE, TUS_VERSION, tusHeaders, UPLOADS_PATH } from '@contract/files/tus';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { idParamsSchema } from '@server/platform/http/idParams';

import { handleCreation, handleUploadRequest, type UploadContext } from './tusHandlers';
import { createTusServer, type TusResponse } from './tusServer';
import {
  creationHeadersSchema,
  chunkHeadersSchema,
  readNewUpload,
  requireTusRequest,
} from './uploadHeaders';

const config = { access: 'files.upload' } as const;

export async function uploadRoutes(app: App, context: Context): Promise<void> {
  // A separate scope, in which bodies are left unparsed for the handlers to stream.
  await app.register(async (scope: App) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', (_request, _body, done) => done(null));
    scope.addHook('onRequest', requireTusRequest);
    scope.addHook('onSend', async (_request, reply) => {
      reply.header(tusHeaders.resumable, TUS_VERSION);
    });

    addTusRoutes(scope, { ...context, handleTus: createTusServer(context) });
  });
}

function addTusRoutes(app: App, context: UploadContext): void {
  async function send(reply: FastifyReply, response: Promise<TusResponse>): Promise<FastifyReply> {
    const { status, headers } = await response;

    // There is no body to protect, and a long file name needs the room: nginx takes 4 KiB of headers.
    reply.removeHeader('content-security-policy');
    // Drain any unread body, so that the sender can read the response.
    reply.request.raw.unpipe().resume();

    return reply.code(status).headers(headers).send();
  }

  // Many tus clients are set up with a trailing slash.
  for (const path of [UPLOADS_PATH, `${UPLOADS_PATH}/`]) {
    const hide = path !== UPLOADS_PATH;

    app.options(
      path,
      {
        config,
        schema: { hide, summary: 'tus: what is supported', response: { 204: z.undefined() } },
      },
      (request, reply) => send(reply, context.handleTus(request)),
    );

    app.post(
      path,
      {
        config: { ...config, streamedBody: z.optional(z.file()) },
        schema: {
          hide,
          summary: 'tus: begin an upload, with or without its first piece',
          consumes: [TUS_MEDIA_TYPE],
          headers: creationHeadersSchema,
          response: { 201: z.undefined() },
        },
      },
      (request, reply) =>
        send(reply, handleCreation(context, request, readNewUpload(request.headers))),
    );
  }

  app.head(
    `${UPLOADS_PATH}/:id`,
    {
      config,
      schema: {
        summary: 'tus: ask how far an upload is',
        params: idParamsSchema,
        response: { 200: z.undefined() },
      },
    },
    (request, reply) => send(reply, handleUploadRequest(context, request, request.params.id)),
  );

  app.patch(
    `${UPLOADS_PATH}/:id`,
    {
      config: { ...config, streamedBody: z.file() },
      schema: {
        summary: 'tus: add a piece',
        consumes: [TUS_MEDIA_TYPE],
        params: idParamsSchema,
        headers: chunkHeadersSchema,
        response: { 204: z.undefined() },
      },
    },
    (request, reply) => send(reply, handleUploadRequest(context, request, request.params.id)),
  );

  app.delete(
    `${UPLOADS_PATH}/:id`,
    {
      config,
      schema: {
        summary: 'tus: give an upload up',
        params: idParamsSchema,
        response: { 204: z.undefined() },
      },
    },
    (request, reply) => send(reply, handleUploadRequest(context, request, request.params.id)),
  );
}
