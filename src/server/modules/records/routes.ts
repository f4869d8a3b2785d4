import { Readable } from 'node:stream';

import * as z from 'zod/mini';

import { recordQuerySchema, signingKeysSchema } from '@contract/requests/records';
import { DEFAULT_LANGUAGE } from '@locales/languages';
import { sessionOf } from '@server/modules/auth';
import { listPublicKeys, signingKeyOf } from '@server/modules/requests';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { idParamsSchema } from '@server/platform/http/idParams';

import { readRecord } from './readRecord';
import { writeArchive } from './writeArchive';

const forms = [
  { extension: 'pdf', type: 'application/pdf', summary: "Download a request's record as a PDF" },
  {
    extension: 'zip',
    type: 'application/zip',
    summary: "Download a request's record with its attachments and signatures",
  },
];

export function recordRoutes(app: App, context: Context): void {
  for (const { extension, type, summary } of forms) {
    app.get(
      `/api/requests/:id/record.${extension}`,
      {
        config: { access: 'signed-in' },
        schema: {
          summary,
          params: idParamsSchema,
          querystring: recordQuerySchema,
          response: {
            200: { description: 'The record', content: { [type]: { schema: z.unknown() } } },
          },
        },
      },
      async (request, reply) => {
        const record = await readRecord(context, actorOf(request), request.params.id);
        const { language = sessionOf(request).user.language, timeZone } = request.query;
        const name = `record-${record.content.reference ?? record.content.number}.${extension}`;

        // The PDF library and its fonts take memory, so they wait until somebody needs them.
        const { writePdf } = await import('./pdf/writePdf');
        const pdf = writePdf(record, { language: language ?? DEFAULT_LANGUAGE, timeZone });

        reply.type(type).header('content-disposition', `attachment; filename="${name}"`);

        // For HEAD, Fastify would read the whole stream and discard it.
        if (request.method === 'HEAD') {
          return reply.send(Readable.from([]));
        }

        return reply.send(
          extension === 'zip'
            ? await writeArchive(context, record, pdf)
            : Readable.from(pdf, { objectMode: false }),
        );
      },
    );
  }

  app.get(
    '/api/signing-keys',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: "List the public keys that have signed this site's records",
        response: { 200: signingKeysSchema },
      },
    },
    async () => ({
      items: (await listPublicKeys(context.db)).map(({ fingerprint, publicKey, createdAt }) => ({
        fingerprint,
        publicKey,
        isCurrent: fingerprint === signingKeyOf(context).fingerprint,
        createdAt: new Date(createdAt).toISOString(),
      })),
    }),
  );
}
