import { type ClientRequest, request as httpRequest } from 'node:http';

import { type StoredFile, storedFileSchema } from '@contract/files/files';
import { TUS_MEDIA_TYPE, TUS_VERSION, tusHeaders, UPLOADS_PATH } from '@contract/files/tus';
import { headers } from '@contract/http/headers';

import type { TestResponse, TestClient } from './TestClient';

type HeaderValues = Record<string, string>;

const tus = { [tusHeaders.resumable]: TUS_VERSION };
const tusWithBytes = { ...tus, 'content-type': TUS_MEDIA_TYPE };

export function creationHeaders(name: string, size: number): HeaderValues {
  return {
    [tusHeaders.length]: String(size),
    [tusHeaders.metadata]: `filename ${Buffer.from(name).toString('base64')}`,
  };
}

/** The stored file in the response for a finished upload. */
export function fileOf(response: TestResponse): StoredFile | undefined {
  const value = response.headers.get(headers.file);

  return value ? storedFileSchema.parse(JSON.parse(decodeURIComponent(value))) : undefined;
}

/** A tus client that makes one call at a time, so that a test can stop at any point. */
export class TusClient {
  constructor(
    private readonly url: string,
    readonly client: TestClient,
  ) {}

  post(name: string, size: number, piece?: Buffer, extra?: HeaderValues): Promise<TestResponse> {
    return this.client.send(UPLOADS_PATH, {
      method: 'POST',
      headers: { ...(piece ? tusWithBytes : tus), ...creationHeaders(name, size), ...extra },
      body: piece && new Blob([Buffer.from(piece)]),
    });
  }

  /** Returns the new upload's location. */
  async begin(name: string, size: number, piece?: Buffer): Promise<string> {
    const { status, headers } = await this.post(name, size, piece);
    const location = headers.get('location');

    if (!location) {
      throw new Error(`Beginning an upload failed with status ${status}.`);
    }

    return location;
  }

  patch(
    location: string,
    offset: number,
    piece: Buffer,
    extra?: HeaderValues,
  ): Promise<TestResponse> {
    return this.client.send(location, {
      method: 'PATCH',
      headers: { ...tusWithBytes, [tusHeaders.offset]: String(offset), ...extra },
      body: new Blob([Buffer.from(piece)]),
    });
  }

  head(location: string): Promise<TestResponse> {
    return this.client.send(location, { method: 'HEAD', headers: tus });
  }

  async offset(location: string): Promise<number> {
    return Number((await this.head(location)).headers.get(tusHeaders.offset) ?? NaN);
  }

  delete(location: string): Promise<TestResponse> {
    return this.client.delete(location, tus);
  }

  /** Opens a request whose body the test can write, stall or cut. */
  open(method: string, path: string, extra: HeaderValues): ClientRequest {
    const call = httpRequest(this.url + path, {
      method,
      headers: { ...tusWithBytes, cookie: this.client.cookieHeader, ...extra },
    });

    return call.on('error', () => undefined);
  }
}
