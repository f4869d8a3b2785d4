import type { MultipartFile } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';

import { fileNameSchema } from '@contract/files/inputs';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput, HttpError, tooLarge } from '@server/platform/errors/HttpError';
import { validate } from '@server/platform/errors/validate';

/** Room for the boundaries, part headers and small fields around the file. */
const ENVELOPE_BYTES = 64 * 1024;

export interface IncomingFile {
  name: string;
  /** Throws unless the whole body arrives and is valid. */
  bytes: AsyncIterable<Buffer>;
}

/** Opens the one file of a multipart body, under any field name. */
export async function openMultipartFile(
  request: FastifyRequest,
  maxBytes: number,
): Promise<IncomingFile> {
  if (!request.isMultipart()) {
    throw new HttpError('unsupported_media_type', 'Send the file as multipart/form-data.');
  }

  if (Number(request.headers['content-length']) > maxBytes + ENVELOPE_BYTES) {
    throw tooLarge('A file', maxBytes);
  }

  const files = request.files({ limits: { fileSize: maxBytes, fieldSize: 1024, parts: 20 } });
  const first = await files.next().catch(throwMalformed);

  if (first.done) {
    throw invalidInput([fieldError('file', 'required')]);
  }

  const { file, filename } = first.value;

  if (file.truncated) {
    throw tooLarge('A file', maxBytes);
  }

  // Otherwise the parser would consume the rest of the file before reporting the limit.
  file.once('limit', () => file.destroy(tooLarge('A file', maxBytes)));

  // A part can come without a name. Browsers write a quotation mark in one as %22.
  const name = (filename as string | undefined)?.replaceAll('%22', '"');

  return {
    name: validate(fileNameSchema, name, 'filename'),
    bytes: readSoleFile(first.value, files),
  };
}

async function* readSoleFile(
  { file }: MultipartFile,
  laterFiles: AsyncIterator<MultipartFile>,
): AsyncGenerator<Buffer> {
  try {
    yield* file as AsyncIterable<Buffer>;

    const second = await laterFiles.next();

    if (!second.done) {
      throw invalidInput([fieldError('file', 'too_many', { limit: 1 })]);
    }
  } catch (error) {
    throwMalformed(error);
  }
}

function throwMalformed(error: unknown): never {
  throw error instanceof HttpError
    ? error
    : new HttpError('malformed_request', 'The multipart body is cut off or malformed.');
}
