import { buffers, END, eventChannel, type EventChannel } from 'redux-saga';
import { call, race, take, type SagaGenerator } from 'typed-redux-saga';

import { NETWORK_ERROR, parseJson, type HttpResponse, type HttpRequest } from './http';
import { fromContext, sleep } from './services';

export interface XhrRequest extends HttpRequest {
  body?: Blob;
}

type XhrEvent =
  { type: 'progress'; sent: number; total: number } | { type: 'response'; response: HttpResponse };

export const STALL_MS = 30_000;

/** After the last byte, network buffers have to drain and the server has to sync to disk. */
export const FINISH_MS = 120_000;

/** Sends one request. A stalled socket counts as a network error; cancelling the saga aborts it. */
export function* sendXhr(
  request: XhrRequest,
  gateHeaders: Record<string, string>,
  onProgress?: (sent: number) => SagaGenerator<void>,
): SagaGenerator<HttpResponse> {
  const createXhr = yield* fromContext('createXhr');
  const events = xhrChannel(createXhr(), {
    ...request,
    headers: { ...request.headers, ...gateHeaders },
  });
  let timeout = STALL_MS;

  try {
    while (true) {
      const { event } = yield* race({ event: take(events), stalled: call(sleep, timeout) });

      if (event?.type !== 'progress') {
        return event?.response ?? NETWORK_ERROR;
      }

      timeout = event.sent < event.total ? STALL_MS : FINISH_MS;

      if (onProgress) {
        yield* onProgress(event.sent);
      }
    }
  } finally {
    events.close();
  }
}

/** Sends one request, and emits its progress and then its response. Closing it aborts the request. */
function xhrChannel(xhr: XMLHttpRequest, request: XhrRequest): EventChannel<XhrEvent> {
  // Only the latest event matters, and the response is always the last.
  const latestOnly = buffers.sliding<XhrEvent>(1);

  return eventChannel<XhrEvent>((emit) => {
    const finish = (response: HttpResponse): void => {
      emit({ type: 'response', response });
      emit(END);
    };

    xhr.upload.onprogress = ({ loaded, total }) => emit({ type: 'progress', sent: loaded, total });
    xhr.onload = () => finish(readResponse(xhr));
    xhr.onerror = () => finish(NETWORK_ERROR);

    xhr.open(request.method, request.url);

    for (const [name, value] of Object.entries(request.headers)) {
      xhr.setRequestHeader(name, value);
    }

    xhr.send(request.body);

    return () => xhr.abort();
  }, latestOnly);
}

function readResponse(xhr: XMLHttpRequest): HttpResponse {
  const headers: Record<string, string> = {};

  for (const [, name = '', value = ''] of xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)$/gm)) {
    headers[name.toLowerCase()] = value;
  }

  return { status: xhr.status, headers, body: parseJson(xhr.responseText) };
}
