import { buffers, END, eventChannel, type EventChannel } from 'redux-saga';

import { NO_ANSWER, parseJson, type Answer, type HttpRequest } from './http';

export interface XhrRequest extends HttpRequest {
  body?: Blob;
}

export type XhrEvent =
  { type: 'progress'; sent: number; total: number } | { type: 'answer'; answer: Answer };

/** Sends one request and tells of its progress, then of its answer. Closing the channel aborts it. */
export function xhrChannel(xhr: XMLHttpRequest, request: XhrRequest): EventChannel<XhrEvent> {
  // Only the latest event matters, and the answer is always the last.
  const latestOnly = buffers.sliding<XhrEvent>(1);

  return eventChannel<XhrEvent>((emit) => {
    const finish = (answer: Answer): void => {
      emit({ type: 'answer', answer });
      emit(END);
    };

    xhr.upload.onprogress = ({ loaded, total }) => emit({ type: 'progress', sent: loaded, total });
    xhr.onload = () => finish(readAnswer(xhr));
    xhr.onerror = () => finish(NO_ANSWER);

    xhr.open(request.method, request.url);

    for (const [name, value] of Object.entries(request.headers)) {
      xhr.setRequestHeader(name, value);
    }

    xhr.send(request.body);

    return () => xhr.abort();
  }, latestOnly);
}

function readAnswer(xhr: XMLHttpRequest): Answer {
  const headers: Record<string, string> = {};

  for (const [, name = '', value = ''] of xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)$/gm)) {
    headers[name.toLowerCase()] = value;
  }

  return { status: xhr.status, headers, body: parseJson(xhr.responseText) };
}
