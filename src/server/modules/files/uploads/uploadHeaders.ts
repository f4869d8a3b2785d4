import type { IncomingMessage } from 'node:http';

import { Metadata } from '@tus/server';
import type { FastifyReply, FastifyRequest } from 'fastify';
import * as z from 'zod/mini';

import { fileNameSchema } from '@contract/files/inputs';
import { TUS_MEDIA_TYPE, TUS_VERSION, tusHeaders, UPLOADS_PATH } from '@contract/files/tus';
import { headers } from '@contract/http/headers';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { HttpError, invalidInput, notFound } from '@server/platform/errors/HttpError';
import { validate } from '@server/platform/errors/validate';

import { toStoredFile } from '../files';
import type { UploadRow } from '../tables';
import type { NewUpload } from './uploads';

/** tus makes metadata optional. */
const DEFAULT_NAME = 'untitled';

const byteCountSchema = z.string().check(z.regex(/^(0|[1-9]\d*)$/));

const checksumSchema = z.optional(z.string().check(z.regex(/^[\da-f]{8}$/)));

export const creationHeadersSchema = z.looseObject({
  [headers.checksum]: checksumSchema,
  [tusHeaders.length]: byteCountSchema,
  [tusHeaders.metadata]: z.optional(z.string()),
});

export const chunkHeadersSchema = z.looseObject({
  [headers.checksum]: checksumSchema,
  [tusHeaders.offset]: byteCountSchema,
  [tusHeaders.length]: z.optional(z.never()),
});

export async function requireTusRequest(
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<void> {
  if (request.method !== 'OPTIONS' && request.headers[tusHeaders.resumable] !== TUS_VERSION) {
    reply.header('tus-version', TUS_VERSION);

    throw new HttpError('unsupported_tus_version', `Send Tus-Resumable: ${TUS_VERSION}.`);
  }

  const mayHaveBytes = request.method === 'PATCH' || Number(request.headers['content-length']) > 0;

  if (mayHaveBytes && request.headers['content-type'] !== TUS_MEDIA_TYPE) {
    throw new HttpError('unsupported_media_type', `Send the bytes as ${TUS_MEDIA_TYPE}.`);
  }
}

export function readNewUpload(sent: z.infer<typeof creationHeadersSchema>): NewUpload {
  const metadata = sent[tusHeaders.metadata] || null;
  const path = (metadata && readFilename(metadata)) ?? DEFAULT_NAME;

  return {
    // Directories are stripped, as they are from a multipart file name.
    name: validate(fileNameSchema, path.split(/[/\\]/).at(-1), 'filename'),
    size: Number(sent[tusHeaders.length]),
    metadata,
  };
}

function readFilename(metadata: string): string | null | undefined {
  try {
    return Metadata.parse(metadata).filename;
  } catch {
    throw invalidInput([fieldError(tusHeaders.metadata, 'invalid')]);
  }
}

/** The expiry of an unfinished upload, or the file that a finished one has become. */
export async function outcomeHeaders(
  db: Database,
  { id, expiresAt }: UploadRow,
): Promise<Record<string, string>> {
  if (expiresAt !== null) {
    return { [tusHeaders.expires]: new Date(expiresAt).toUTCString() };
  }

  const file = await db
    .selectFrom('files')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirstOrThrow(notFound);

  return { [headers.file]: encodeURIComponent(JSON.stringify(toStoredFile(file))) };
}

export function checksumOf(request: FastifyRequest): string | null {
  return request.headers[headers.checksum]?.toString() ?? null;
}

/** tus lets a client that cannot send PATCH or DELETE name the method in a header. */
export function applyMethodOverride(request: IncomingMessage): void {
  const method = request.headers['x-http-method-override']?.toString().toUpperCase() ?? '';

  if (
    request.url?.startsWith(UPLOADS_PATH) &&
    ['POST', 'HEAD', 'PATCH', 'DELETE', 'OPTIONS'].includes(method)
  ) {
    request.method = method;
  }
}
