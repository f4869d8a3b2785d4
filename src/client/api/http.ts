export type Method = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

export interface HttpRequest {
  method: Method;
  url: string;
  headers: Record<string, string>;
  body?: unknown;
  /** Includes cookies in a cross-origin request. */
  withCookies?: boolean;
}

export interface HttpResponse {
  status: number;
  /** Keyed by lower-case name. */
  headers: Record<string, string>;
  /** The parsed JSON, or undefined if the body is anything else. */
  body: unknown;
}

/** Never rejects: a call with no response resolves to `NETWORK_ERROR`. */
export type Http = (request: HttpRequest, signal: AbortSignal) => Promise<HttpResponse>;

export const NETWORK_ERROR: HttpResponse = { status: 0, headers: {}, body: undefined };

export function createHttp(send: (url: string, init: RequestInit) => Promise<Response>): Http {
  return async ({ method, url, headers, body, withCookies }, signal) => {
    const isJson = body !== undefined && !(body instanceof Blob);

    try {
      const response = await send(url, {
        method,
        headers: { ...(isJson && { 'content-type': 'application/json' }), ...headers },
        body: isJson ? JSON.stringify(body) : (body as Blob | undefined),
        credentials: withCookies ? 'include' : undefined,
        signal,
      });

      return {
        status: response.status,
        headers: Object.fromEntries(response.headers),
        body: parseJson(await response.text()),
      };
    } catch {
      return NETWORK_ERROR;
    }
  };
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads a body as it arrives, and resolves when it ends. Like `Http`, it never rejects. */
export type ReadStream = (
  request: Pick<HttpRequest, 'url' | 'headers'>,
  signal: AbortSignal,
  onText: (text: string) => void,
) => Promise<HttpResponse>;

export function createReadStream(
  send: (url: string, init: RequestInit) => Promise<Response>,
): ReadStream {
  return async ({ url, headers }, signal, onText) => {
    try {
      const response = await send(url, { headers, signal, cache: 'no-store' });
      const { ok, status, body } = response;

      if (!ok) {
        return { status, headers: {}, body: parseJson(await response.text()) };
      }

      await body
        ?.pipeThrough(new TextDecoderStream())
        .pipeTo(new WritableStream({ write: onText }));

      return { ...NETWORK_ERROR, status };
    } catch {
      return NETWORK_ERROR;
    }
  };
}
