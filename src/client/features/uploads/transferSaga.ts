import { call, put, select, type SagaGenerator } from 'typed-redux-saga';

import { throughGate } from '@client/api/gate';
import { NETWORK_ERROR, type HttpResponse } from '@client/api/http';
import { DROPPED, isSuccess, toApiError, type Result } from '@client/api/result';
import { fromContext } from '@client/api/services';
import type { XhrRequest } from '@client/api/xhrChannel';
import { selectSite } from '@client/features/session';
import type { StoredFile } from '@contract/files/files';

import { backOff } from './backOff';
import type { ChunkSizer } from './ChunkSizer';
import { ProgressMeter } from './ProgressMeter';
import { sampleDigest } from './sampleDigest';
import { sendXhr } from './sendXhr';
import { uploadActions } from './slice';
import { appendRequest, createRequest, offsetRequest, readTusResponse } from './tusRequests';
import type { UploadRecord } from './uploadRecord';

/** One run of one upload, until it ends or is paused. */
interface Transfer {
  readonly id: string;
  readonly file: File;
  readonly digest: string;
  readonly chunks: ChunkSizer;
  readonly meter: ProgressMeter;
  url: string | undefined;
  /** What the server holds. Unknown after any request that did not end well. */
  offset: number | undefined;
  /** An earlier try may have left bytes on the server, so creating must only ask how many. */
  mayBeCreated: boolean;
  chunkBytes: number;
  failuresInARow: number;
  /** How often the server has lost this upload, as when it was swept. */
  losses: number;
}

type Outcome = Result<StoredFile> | undefined;

const UNREADABLE = { error: { code: 'file_unreadable' } };

// Besides 5xx: no response, a timeout, an offset that was out of date, a lock, and too many calls.
const RETRYABLE_STATUSES = [NETWORK_ERROR.status, 408, 409, 423, 429];
const MOST_LOSSES = 2;

/** Sends a file by tus, through every fault that may pass. Cancelling it aborts the request. */
export function* transfer(
  upload: UploadRecord,
  file: File,
  chunks: ChunkSizer,
): SagaGenerator<Result<StoredFile>> {
  const { maxUploadBytes } = yield* select(selectSite);

  if (file.size > maxUploadBytes) {
    return { error: { code: 'too_large', params: { maxBytes: maxUploadBytes } } };
  }

  const digest = yield* call(sampleDigest, file);

  if (digest === undefined) {
    return UNREADABLE;
  }

  const state: Transfer = {
    id: upload.id,
    file,
    digest,
    chunks,
    meter: new ProgressMeter(file.size),
    url: upload.remote?.digest === digest ? upload.remote.url : undefined,
    offset: undefined,
    mayBeCreated: upload.sent > 0,
    chunkBytes: 0,
    failuresInARow: 0,
    losses: 0,
  };

  while (true) {
    const response = yield* throughGate((gateHeaders) => sendNext(state, gateHeaders));

    if (!response) {
      return { error: DROPPED };
    }

    const outcome = isSuccess(response)
      ? yield* advance(state, response)
      : yield* recover(state, response);

    if (outcome) {
      return outcome;
    }
  }
}

/** The gate calls this again after a sign-in, by when the offset has to be asked for. */
function* sendNext(
  state: Transfer,
  gateHeaders: Record<string, string>,
): SagaGenerator<HttpResponse> {
  const clock = yield* fromContext('clock');
  const startedAt = clock.now();
  const from = state.offset ?? 0;
  const request = nextRequest(state);

  state.offset = undefined;
  state.chunkBytes = request.body?.size ?? 0;

  const response = yield* sendXhr(
    { ...request, headers: { ...request.headers, ...gateHeaders } },
    function* (sent) {
      const reading = state.meter.read(from + sent, clock.now());

      if (reading) {
        yield* put(uploadActions.progressed({ id: state.id, ...reading }));
      }
    },
  );

  if (isSuccess(response)) {
    state.chunks.accepted(state.chunkBytes, clock.now() - startedAt);
  } else {
    state.meter.restart();
  }

  return response;
}

function nextRequest({
  id,
  file,
  digest,
  url,
  offset,
  chunks,
  mayBeCreated,
  losses,
}: Transfer): XhrRequest {
  if (url === undefined) {
    const firstBytes = mayBeCreated ? 0 : chunks.firstSize;
    const firstChunk = firstBytes < file.size ? file.slice(0, firstBytes) : file;

    return createRequest(file, firstChunk, `${id}-${digest}-${losses}`);
  }

  return offset === undefined
    ? offsetRequest(url)
    : appendRequest(url, offset, file.slice(offset, offset + chunks.size));
}

function* advance(state: Transfer, response: HttpResponse): SagaGenerator<Outcome> {
  const { url = state.url, offset, file } = readTusResponse(response);

  if (file) {
    return { data: file };
  }

  // Such as a wifi's log-in page, which answers everything with 200.
  if (url === undefined || offset === undefined || offset >= state.file.size) {
    return yield* recover(state, NETWORK_ERROR);
  }

  state.url = url;
  state.offset = offset;

  if (state.chunkBytes > 0) {
    state.failuresInARow = 0;
  }

  yield* put(
    uploadActions.acknowledged({
      id: state.id,
      remote: { url, digest: state.digest },
      sent: offset,
    }),
  );

  return undefined;
}

function* recover(state: Transfer, response: HttpResponse): SagaGenerator<Outcome> {
  const { status } = response;
  const error = toApiError(response);

  if (error.code === 'too_large_for_proxy') {
    return state.chunks.refused(state.chunkBytes) ? undefined : { error };
  }

  if ((status === 404 || status === 410) && state.losses < MOST_LOSSES) {
    state.url = undefined;
    state.losses += 1;

    return undefined;
  }

  if (!RETRYABLE_STATUSES.includes(status) && (status < 500 || error.code === 'disk_full')) {
    return { error };
  }

  if (status === NETWORK_ERROR.status && state.chunkBytes > 0) {
    // To XHR, a file that was changed or unplugged looks just like a network that is down.
    if ((yield* call(sampleDigest, state.file)) === undefined) {
      return UNREADABLE;
    }

    state.chunks.shrink();
  }

  state.mayBeCreated = true;
  state.failuresInARow += 1;
  yield* backOff(state.id, response, state.failuresInARow);

  return undefined;
}
