import { createAction, nanoid } from '@reduxjs/toolkit';
import { call, put, race, type SagaGenerator } from 'typed-redux-saga';
import type * as z from 'zod/mini';

import { headers } from '@contract/http/headers';

import { throughGate, type GateOptions } from './gate';
import { NETWORK_ERROR, type HttpResponse, type HttpRequest, type Method } from './http';
import { DROPPED, isOutage, toResult, type Result } from './result';
import { fromContext, sleep } from './services';

export interface Call<Data> extends GateOptions {
  method?: Method;
  path: string;
  query?: Record<string, string | number | undefined>;
  body?: unknown;
  /** What a successful response must look like. */
  schema: z.ZodMiniType<Data>;
  /** For a write that a person may try again later. Any other write gets a key of its own. */
  idempotencyKey?: string;
  /** Nobody is waiting for it: it shows no spinner, and does not keep the session alive. */
  background?: boolean;
  /** Whether it keeps the session alive, where `background` would decide otherwise. */
  isActivity?: boolean;
}

export const callStarted = createAction<{ id: string; method: Method; url: string }>(
  'calls/started',
);

export const callEnded = createAction<{ id: string }>('calls/ended');

const RESPONSE_TIMEOUT_MS = 30_000;
const RETRY_DELAYS_MS = [300, 1000, 2500];

/** Calls the server as the signed-in user: through the gate, and again after a short outage. */
export function* callApi<Data>(apiCall: Call<Data>): SagaGenerator<Result<Data>> {
  return yield* call(perform<Data>, apiCall, (request: HttpRequest) =>
    throughGate(
      (gateHeaders) =>
        sendWithRetries({ ...request, headers: { ...request.headers, ...gateHeaders } }),
      apiCall,
    ),
  );
}

/** For the calls that make, check and end a session, to which a 401 is an ordinary response. */
export function* callWithoutGate<Data>(apiCall: Call<Data>): SagaGenerator<Result<Data>> {
  return yield* call(perform<Data>, apiCall, send);
}

/**
 * Run it with `call`, never with a bare `yield*`: a generator that yields in `finally` hands a
 * cancellation back to its caller as an ordinary return, and the caller would carry on.
 */
function* perform<Data>(
  apiCall: Call<Data>,
  deliver: (request: HttpRequest) => SagaGenerator<HttpResponse | undefined>,
): SagaGenerator<Result<Data>> {
  const request = toRequest(apiCall);
  const id = nanoid(8);

  if (!apiCall.background) {
    yield* put(callStarted({ id, method: request.method, url: request.url }));
  }

  try {
    const response = yield* deliver(request);

    return response ? toResult(response, apiCall.schema) : { error: DROPPED };
  } finally {
    if (!apiCall.background) {
      yield* put(callEnded({ id }));
    }
  }
}

function toRequest(apiCall: Call<unknown>): HttpRequest {
  const { method = 'GET', path, query, body, idempotencyKey, background } = apiCall;
  const { isActivity = !background } = apiCall;

  return {
    method,
    url: withQuery(path, query),
    body,
    headers: {
      ...(method !== 'GET' && { [headers.idempotencyKey]: idempotencyKey ?? nanoid() }),
      ...(!isActivity && { [headers.background]: '1' }),
    },
  };
}

export function withQuery(path: string, query: Call<unknown>['query'] = {}): string {
  const params = new URLSearchParams();

  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined && value !== '') {
      params.set(name, String(value));
    }
  }

  const search = params.toString();

  return search ? `${path}?${search}` : path;
}

function* sendWithRetries(request: HttpRequest): SagaGenerator<HttpResponse> {
  for (const delay of RETRY_DELAYS_MS) {
    const response = yield* send(request);

    if (!isOutage(response)) {
      return response;
    }

    yield* sleep(delay);
  }

  return yield* send(request);
}

export function* send(request: HttpRequest): SagaGenerator<HttpResponse> {
  const http = yield* fromContext('http');
  const abort = new AbortController();

  try {
    const { response } = yield* race({
      response: call(http, request, abort.signal),
      timedOut: call(sleep, RESPONSE_TIMEOUT_MS),
    });

    return response ?? NETWORK_ERROR;
  } finally {
    abort.abort();
  }
}
