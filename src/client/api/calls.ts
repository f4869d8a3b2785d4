import { nanoid } from '@reduxjs/toolkit';
import { call, put, race, type SagaGenerator } from 'typed-redux-saga';
import type * as z from 'zod/mini';

import { headers } from '@contract/http/headers';

import { callEnded, callFailed, type CallName, callRetried, callStarted } from './callActions';
import { throughGate, type GateOptions } from './gate';
import { NETWORK_ERROR, type HttpResponse, type HttpRequest, type Method } from './http';
import { DROPPED, isOutage, type Result, toApiError, toResult } from './result';
import { fromContext, sleep } from './services';

export interface Call<Data> extends Pick<GateOptions, 'isOpenBeforeEnrolment'> {
  method?: Method;
  path: string;
  query?: Record<string, string | number | undefined>;
  body?: unknown;
  /** The schema of a successful response. */
  schema: z.ZodMiniType<Data>;
  /** The type of the action to dispatch when this write succeeds. See `Feature.writeEvents`. */
  event?: string;
  /** For a write that the user may retry later. Other writes get a generated key. */
  idempotencyKey?: string;
  /** A background call shows no spinner, and does not keep the session alive. */
  background?: boolean;
  /** Whether the call keeps the session alive. Overrides the default that `background` sets. */
  isActivity?: boolean;
  /** For a call outside the gate: the server refuses it if the session is another user's. */
  userId?: string;
}

const RESPONSE_TIMEOUT_MS = 30_000;
const RETRY_DELAYS_MS = [300, 1000, 2500];

/** Calls the server as the signed-in user, through the gate. Retries after a short outage. */
export function* callApi<Data>(apiCall: Call<Data>): SagaGenerator<Result<Data>> {
  return yield* call(perform<Data>, apiCall, (request: HttpRequest) =>
    throughGate(
      (gateHeaders) =>
        sendWithRetries({ ...request, headers: { ...request.headers, ...gateHeaders } }),
      { ...apiCall, name: nameOf(request) },
    ),
  );
}

/** For calls to which a 401 is a normal response, such as those that create or end a session. */
export function* callWithoutGate<Data>(apiCall: Call<Data>): SagaGenerator<Result<Data>> {
  return yield* call(perform<Data>, apiCall, sendWithinLimit);
}

/**
 * Run this with `call`, never with a bare `yield*`. A generator that yields in `finally` turns a
 * cancellation into a normal return, so the caller would continue.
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

    if (!response) {
      return { error: DROPPED };
    }

    const result = toResult(response, apiCall.schema);
    const outcome = { ...nameOf(request), status: response.status };

    if (result.error && !apiCall.background) {
      yield* put(callFailed({ ...outcome, code: result.error.code }));
    } else if (!result.error && apiCall.event) {
      yield* put({ type: apiCall.event, payload: outcome });
    }

    return result;
  } finally {
    if (!apiCall.background) {
      yield* put(callEnded({ id }));
    }
  }
}

function toRequest(apiCall: Call<unknown>): HttpRequest {
  const { method = 'GET', path, query, body, idempotencyKey, background, userId } = apiCall;
  const { isActivity = !background } = apiCall;

  return {
    method,
    url: withQuery(path, query),
    body,
    headers: {
      ...(method !== 'GET' && { [headers.idempotencyKey]: idempotencyKey ?? nanoid() }),
      ...(!isActivity && { [headers.background]: '1' }),
      ...(userId && { [headers.expectedUser]: userId }),
    },
  };
}

function nameOf({ method, url }: HttpRequest): CallName {
  return { method, path: url.replace(/\?.*/, '') };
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
    const response = yield* sendWithinLimit(request);

    if (!isOutage(response)) {
      return response;
    }

    yield* put(callRetried({ ...nameOf(request), status: response.status }));
    yield* sleep(delay);
  }

  return yield* sendWithinLimit(request);
}

/** Waits out the server's rate limit, and the moment in which a confirmation replaces the cookie. */
function* sendWithinLimit(request: HttpRequest): SagaGenerator<HttpResponse> {
  while (true) {
    const response = yield* send(request);
    const { code, params } = toApiError(response);

    if (code !== 'rate_limited' && !(code === 'not_signed_in' && params)) {
      return response;
    }

    yield* put(callRetried({ ...nameOf(request), status: response.status }));
    yield* sleep(Number(params?.seconds) * 1000);
  }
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
