import type { HttpResponse } from '@client/api/http';
import type { XhrRequest } from '@client/api/xhrChannel';
import { storedFileSchema, type StoredFile } from '@contract/files/files';
import { headers } from '@contract/http/headers';

const TUS = { 'tus-resumable': '1.0.0' };
const BYTES = { ...TUS, 'content-type': 'application/offset+octet-stream' };

/** Creates the upload and carries its first bytes, which for a small file are all of them. */
export function createRequest(
  file: File,
  firstChunk: Blob,
  idempotencyKey: string,
  checksum?: string,
): XhrRequest {
  const name = String.fromCharCode(...new TextEncoder().encode(file.name));

  return {
    method: 'POST',
    url: '/api/uploads',
    headers: {
      ...BYTES,
      'upload-length': String(file.size),
      'upload-metadata': `filename ${btoa(name)}`,
      [headers.idempotencyKey]: idempotencyKey,
      ...(checksum && { [headers.checksum]: checksum }),
    },
    body: firstChunk,
  };
}

export function offsetRequest(url: string): XhrRequest {
  return { method: 'HEAD', url, headers: TUS };
}

export function appendRequest(
  url: string,
  offset: number,
  chunk: Blob,
  checksum?: string,
): XhrRequest {
  return {
    method: 'PATCH',
    url,
    headers: {
      ...BYTES,
      'upload-offset': String(offset),
      ...(checksum && { [headers.checksum]: checksum }),
    },
    body: chunk,
  };
}

export function terminateRequest(url: string): XhrRequest {
  return { method: 'DELETE', url, headers: TUS };
}

export interface TusResponse {
  url: string | undefined;
  offset: number | undefined;
  /** Set once the last byte is stored. */
  file: StoredFile | undefined;
}

export function readTusResponse(response: HttpResponse): TusResponse {
  const { location, 'upload-offset': offset = '', [headers.file]: file = '' } = response.headers;

  return {
    // Keep only the path, so that a console served under a second hostname stays on its own origin.
    url: location?.replace(/^(https?:)?\/\/[^/]+/, ''),
    offset: /^\d+$/.test(offset) ? Number(offset) : undefined,
    file: storedFileSchema.safeParse(decodeJson(file)).data,
  };
}

function decodeJson(header: string): unknown {
  try {
    return JSON.parse(decodeURIComponent(header));
  } catch {
    return undefined;
  }
}
