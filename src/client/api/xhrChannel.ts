import { buffers, END, eventChannel, type EventChannel } from 'redux-saga';

import { NETWORK_ERROR, parseJson, type HttpResponse, type HttpRequest } from './http';

export interface XhrRequest extends HttpRequest {
  body?: Blob;
}

export type XhrEvent =
  { type: 'progress'; sent: number; total: number } | { type: 'response'; response: HttpResponse };

/** Sends one request and tells of its progress, then of its response. Closing the channel aborts it. */
export function xhrChannel(xhr: XMLHttpRequest, request: XhrRequest): EventChannel<XhrEvent> {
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
