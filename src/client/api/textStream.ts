import { NETWORK_ERROR, parseJson, type HttpResponse, type HttpRequest } from './http';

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

      await body?.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write: onText }));

      return { ...NETWORK_ERROR, status };
    } catch {
      return NETWORK_ERROR;
    }
  };
}
