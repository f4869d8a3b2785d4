import { Readable } from 'node:stream';

import * as z from 'zod/mini';

import { storedFileSchema } from '@contract/files';
import { listQuerySchema } from '@contract/inputs/lists';
import { pageSchema } from '@contract/lists';

import { sessionOf } from '../access/guard';
import type { Context } from '../context';
import type { App } from '../http/App';
import { idParamsSchema } from '../http/idParams';
import { contentHeaders } from './contentHeaders';
import { findReadableFile, listOwnFiles } from './files';

export function fileRoutes(app: App, { db, storage }: Context): void {
  app.get(
    '/api/files',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'List your own files',
        querystring: listQuerySchema,
        response: { 200: pageSchema(storedFileSchema) },
      },
    },
    (request) => listOwnFiles(db, sessionOf(request).user, request.query),
  );

  app.get(
    '/api/files/:id/content',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: "Read a file's bytes",
        params: idParamsSchema,
        querystring: z.object({ download: z._default(z.stringbool(), false) }),
        response: {
          200: { description: 'The bytes', content: { '*/*': { schema: z.unknown() } } },
        },
      },
    },
    async (request, reply) => {
      const file = await findReadableFile(db, sessionOf(request).user, request.params.id);

      // Fastify answers HEAD by reading the whole stream and dropping it.
      const bytes = request.method === 'HEAD' ? Readable.from([]) : await storage.read(file.id);

      return reply.headers(contentHeaders(file, request.query.download)).send(bytes);
    },
  );
}
