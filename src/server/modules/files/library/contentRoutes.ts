import { Readable } from 'node:stream';

import type { FastifyReply, FastifyRequest } from 'fastify';
import * as z from 'zod/mini';

import { filePagesSchema } from '@contract/files/previews';
import { limits } from '@contract/limits';
import type { Context } from '@server/platform/context';
import { HttpError, notFound } from '@server/platform/errors/HttpError';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { idParamsSchema } from '@server/platform/http/idParams';
import type { FileStorage } from '@server/platform/storage/FileStorage';

import { mayHaveThumbnail, THUMBNAIL_TYPE } from '../previews/images';
import { Pages } from '../previews/Pages';
import { Thumbnails } from '../previews/Thumbnails';
import type { FileRow } from '../tables';
import { isNotModified, requestedRange } from './conditions';
import { contentHeaders } from './contentHeaders';
import { findReadableFile } from './library';

const contentQuerySchema = z.object({ download: z._default(z.stringbool(), false) });

const pageParamsSchema = z.extend(idParamsSchema, {
  page: z.pipe(z.coerce.number(), z.int().check(z.minimum(1))),
});

type ContentRequest = FastifyRequest<{ Querystring: z.infer<typeof contentQuerySchema> }>;

const bytesResponse = { description: 'The bytes', content: { '*/*': { schema: z.unknown() } } };

export function contentRoutes(app: App, context: Context): void {
  const thumbnails = new Thumbnails(context);
  const pages = new Pages(context.storage);

  app.get(
    '/api/files/:id/pages',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'List the pages of a PDF, TIFF or HEIC file',
        params: idParamsSchema,
        response: { 200: filePagesSchema },
      },
    },
    async (request) => {
      const file = await findReadableFile(context, actorOf(request), request.params.id);
      const count = (await pages.get(file, 1))?.pageCount ?? 0;
      const length = Math.min(count, limits.previewPages);

      return {
        count,
        urls: Array.from({ length }, (_, index) => `/api/files/${file.id}/pages/${index + 1}`),
      };
    },
  );

  app.get(
    '/api/files/:id/pages/:page',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Read one page as an image',
        params: pageParamsSchema,
        response: { 200: bytesResponse, 304: z.undefined() },
      },
    },
    async (request, reply) => {
      const { id, page } = request.params;
      const file = await findReadableFile(context, actorOf(request), id);
      const etag = `"${file.sha256}-page-${page}"`;

      if (isNotModified(request, etag)) {
        return reply.headers({ etag, 'cache-control': 'private, no-cache' }).code(304).send();
      }

      const isListed =
        page <= Math.min((await pages.get(file, 1))?.pageCount ?? 0, limits.previewPages);
      const rendered = isListed && (await pages.get(file, page));

      if (!rendered) {
        throw notFound();
      }

      return reply
        .headers({ etag, 'cache-control': 'private, no-cache' })
        .type(THUMBNAIL_TYPE)
        .send(rendered.image);
    },
  );

  app.get(
    '/api/files/:id/content',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: "Read a file's bytes, or a range of them",
        params: idParamsSchema,
        querystring: contentQuerySchema,
        response: { 200: bytesResponse, 206: bytesResponse },
      },
    },
    async (request, reply) => {
      const file = await findReadableFile(context, actorOf(request), request.params.id);

      return sendContent(context.storage, file, request, reply);
    },
  );

  app.get(
    '/api/files/:id/thumbnail',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: "Read the thumbnail of an image, or of a PDF's first page",
        params: idParamsSchema,
        response: { 200: bytesResponse, 304: z.undefined() },
      },
    },
    async (request, reply) => {
      const file = await findReadableFile(context, actorOf(request), request.params.id);
      const bytes = mayHaveThumbnail(file) && (await thumbnails.get(file.id));
      const etag = `"${file.sha256}-thumbnail"`;

      if (!bytes) {
        throw notFound();
      }

      // A browser may cache it, but must revalidate each time so that access is checked again.
      reply.headers({ etag, 'cache-control': 'private, no-cache' });

      return isNotModified(request, etag)
        ? reply.code(304).send()
        : reply.type(THUMBNAIL_TYPE).send(bytes);
    },
  );
}

async function sendContent(
  storage: FileStorage,
  file: FileRow,
  request: ContentRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const etag = `"${file.sha256}"`;
  const range = requestedRange(request, file.size, etag);

  reply.headers({ etag, 'accept-ranges': 'bytes' });

  if (isNotModified(request, etag)) {
    return reply.code(304).send();
  }

  if (range === 'unsatisfiable') {
    reply.header('content-range', `bytes */${file.size}`);

    throw new HttpError('range_not_satisfiable', `The file has ${file.size} bytes.`);
  }

  // For HEAD, Fastify would read the whole stream and discard it.
  const bytes = request.method === 'HEAD' ? Readable.from([]) : await storage.read(file.id, range);

  reply.headers(contentHeaders(file, request.query.download));

  if (range) {
    reply.code(206).headers({
      'content-range': `bytes ${range.start}-${range.end}/${file.size}`,
      'content-length': range.end - range.start + 1,
    });
  }

  return reply.send(bytes);
}
