import type { Session } from '@contract/auth/session';
import type { StoredFile } from '@contract/files/files';
import type { Problem } from '@contract/http/errors';
import type { RequestDetail } from '@contract/requests/requestDetail';
import type { NewRequest } from '@contract/requests/requestInputs';
import { keepCookies } from '@testing/network/transmit';

import { TEST_PASSWORD } from './addUser';

type HeaderValues = Record<string, string>;

export interface TestResponse<Body = Problem> {
  status: number;
  headers: Headers;
  /** Parsed if it is JSON, else the text. */
  body: Body;
  bytes: Buffer;
}

/** Calls a server over HTTP and keeps its cookies, as one browser would. */
export class TestClient {
  readonly cookies = new Map<string, string>();

  constructor(
    private readonly url: string,
    private readonly defaultHeaders: HeaderValues = {},
  ) {}

  static async signedIn(url: string, identifier: string): Promise<TestClient> {
    const client = new TestClient(url);
    const { status } = await client.signIn(identifier);

    if (status !== 200) {
      throw new Error(`Signing in as ${identifier} failed with status ${status}.`);
    }

    return client;
  }

  get cookieHeader(): string {
    return [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
  }

  async send<Body = Problem>(
    path: string,
    init: Omit<RequestInit, 'headers'> & { headers?: HeaderValues } = {},
  ): Promise<TestResponse<Body>> {
    const headers = { cookie: this.cookieHeader, ...this.defaultHeaders, ...init.headers };
    const response = await fetch(this.url + path, { ...init, headers });

    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = bytes.length > 0 && response.headers.get('content-type')?.includes('json');
    const body = (isJson ? JSON.parse(bytes.toString()) : bytes.toString()) as Body;

    keepCookies(this.cookies, response.headers);

    return { status: response.status, headers: response.headers, body, bytes };
  }

  get<Body = Problem>(path: string, headers?: HeaderValues): Promise<TestResponse<Body>> {
    return this.send(path, { headers });
  }

  post<Body = Problem>(
    path: string,
    body: unknown,
    headers?: HeaderValues,
  ): Promise<TestResponse<Body>> {
    return this.send(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  }

  put<Body = Problem>(path: string, body: unknown): Promise<TestResponse<Body>> {
    return this.send(path, {
      method: 'PUT',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  }

  patch<Body = Problem>(path: string, body: unknown): Promise<TestResponse<Body>> {
    return this.send(path, {
      method: 'PATCH',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  }

  delete(path: string, headers?: HeaderValues): Promise<TestResponse> {
    return this.send(path, { method: 'DELETE', headers });
  }

  signIn(
    identifier: string,
    password = TEST_PASSWORD,
    remember?: boolean,
  ): Promise<TestResponse<Session>> {
    return this.post('/api/session', { identifier, password, remember });
  }

  upload(
    name: string,
    content: string | Uint8Array,
    headers?: HeaderValues,
  ): Promise<TestResponse<StoredFile>> {
    const body = new FormData();

    body.append('file', new Blob([Buffer.from(content)]), name);

    return this.send('/api/upload/file', { method: 'POST', headers, body });
  }

  /** Files a purchase order, with optional overrides. */
  fileRequest(
    values: Partial<NewRequest> = {},
    headers?: HeaderValues,
  ): Promise<TestResponse<RequestDetail>> {
    const order: NewRequest = {
      type: 'purchase-order',
      title: 'Desk lamp',
      amount: '12.50',
      ...values,
    };

    return this.post('/api/requests', order, headers);
  }
}
