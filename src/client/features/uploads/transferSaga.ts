import { call, put, putResolve, race, select, take, type SagaGenerator } from 'typed-redux-saga';

import { throughGate } from '@client/api/gate';
import { NETWORK_ERROR, type HttpResponse } from '@client/api/http';
import { DROPPED, isSuccess, toApiError, type Result } from '@client/api/result';
import { fromContext, sleep, withEvents } from '@client/api/services';
import { sendXhr, type XhrRequest } from '@client/api/xhrChannel';
import { selectSite } from '@client/features/session';
import type { StoredFile } from '@contract/files/files';
import { headers } from '@contract/http/headers';

import {
  afterSuccess,
  afterTooLarge,
  canShrink,
  firstChunkBytes,
  halve,
  type ChunkSize,
} from './chunkSize';
import { checksumOf, sampleDigest } from './digests';
import { ProgressMeter } from './ProgressMeter';
import { selectChunkSize, selectTransfer, uploadActions, type Transfer } from './slice';
import { appendRequest, createRequest, offsetRequest, readTusResponse } from './tusRequests';
import type { UploadRecord } from './uploadRecord';

/** The file being sent. Its progress is in the store, as the upload's `transfer`. */
interface Source {
  id: string;
  file: File;
  digest: string;
  /** Of the whole file, read before any of it is sent. The server verifies it at the end. */
  checksum: string | undefined;
  isResumed: boolean;
}

/** Undefined while there is more to send. */
type Outcome = Result<StoredFile> | undefined;

const UNREADABLE = { error: { code: 'file_unreadable' } };

// Besides 5xx: a network error, a timeout, an outdated offset, a lock, and the rate limit.
const RETRYABLE_STATUSES = [NETWORK_ERROR.status, 408, 409, 423, 429];
const FINAL_CODES = ['disk_full', 'storage_refused'];
const MAX_RESTARTS = 2;
const ALWAYS_CHECKSUM_BYTES = 64 * 1024 * 1024;

const FIRST_DELAY_MS = 500;
const MAX_DELAY_MS = 15_000;
const MAX_RETRY_AFTER_MS = 3_600_000;

/** Sends a file by tus, and retries after temporary errors. Cancelling it aborts the request. */
export function* transfer(
  { id, remote, lastModified }: UploadRecord,
  file: File,
): SagaGenerator<Result<StoredFile>> {
  const { maxUploadBytes } = yield* select(selectSite);

  if (file.size > maxUploadBytes) {
    return { error: { code: 'too_large', params: { maxBytes: maxUploadBytes } } };
  }

  const digest = yield* call(sampleDigest, file);

  if (digest === undefined) {
    return UNREADABLE;
  }

  if (remote && remote.digest !== digest) {
    yield* put(uploadActions.fileChanged({ id }));
  }

  // Reading a large file twice takes time, and is needless if the browser notices every change.
  const { detectsFileChanges } = yield* fromContext('page');
  const needsChecksum =
    !detectsFileChanges || remote !== null || file.size <= ALWAYS_CHECKSUM_BYTES;
  const checksum = needsChecksum ? yield* call(readChecksum, file) : undefined;

  if (needsChecksum && checksum === undefined) {
    return UNREADABLE;
  }

  const source = { id, file, digest, checksum, isResumed: remote !== null };
  const meter = new ProgressMeter(file.size);

  // WebKit hangs on a file that has changed, or reads it up to its old size, but gives its new date.
  while (file.lastModified === lastModified) {
    const response = yield* throughGate((headers) => sendNext(source, meter, headers), {
      name: { method: 'PATCH', path: '/api/uploads' },
    });

    if (!response) {
      return { error: DROPPED };
    }

    const outcome = yield* (isSuccess(response) ? handleSuccess : handleError)(source, response);

    if (outcome) {
      return outcome;
    }
  }

  return UNREADABLE;
}

function* readChecksum(file: File): SagaGenerator<string | undefined> {
  const abort = new AbortController();

  try {
    return yield* call(checksumOf, file, abort.signal);
  } finally {
    abort.abort();
  }
}

/** Sends one request over the XHR channel. The gate calls it again after a new sign-in. */
function* sendNext(
  source: Source,
  meter: ProgressMeter,
  gateHeaders: Record<string, string>,
): SagaGenerator<HttpResponse> {
  const { id } = source;
  const clock = yield* fromContext('clock');
  const state = yield* select(selectTransfer, id);
  const request = nextRequest(source, state, yield* select(selectChunkSize));
  const chunkBytes = request.body?.size ?? 0;

  // `putResolve` waits while DevTools shows a past state, in which the offset would never advance.
  yield* putResolve(uploadActions.requestSent({ id, chunkBytes }));

  const startedAt = clock.now();

  const response = yield* sendXhr(request, gateHeaders, function* (sent) {
    const progress = meter.read((state.offset ?? 0) + sent, clock.now());

    if (progress) {
      yield* put(uploadActions.progressed({ id, ...progress }));
    }
  });

  if (isSuccess(response)) {
    yield* resizeChunks((size) => afterSuccess(size, chunkBytes, clock.now() - startedAt));
  } else {
    meter.restart();
  }

  return response;
}

/** Creates the upload, asks for its offset, or appends the next chunk. */
function nextRequest(
  { id, file, digest, checksum }: Source,
  { url, offset, mayExist, restarts }: Transfer,
  chunkSize: ChunkSize,
): XhrRequest {
  if (url === null) {
    const bytes = mayExist ? 0 : firstChunkBytes(chunkSize);
    const firstChunk = bytes < file.size ? file.slice(0, bytes) : file;

    return createRequest(file, firstChunk, `${id}-${checksum ?? digest}-${restarts}`, checksum);
  }

  if (offset === null) {
    return offsetRequest(url);
  }

  // The browser checks the file as a request starts. Without a checksum the last byte goes alone,
  // so that one check follows all other reads.
  const limit = checksum === undefined && offset < file.size - 1 ? file.size - 1 : file.size;

  return appendRequest(
    url,
    offset,
    file.slice(offset, Math.min(offset + chunkSize.bytes, limit)),
    checksum,
  );
}

function* handleSuccess(source: Source, response: HttpResponse): SagaGenerator<Outcome> {
  const { id, digest } = source;
  const state = yield* select(selectTransfer, id);
  const { url = state.url, offset, file } = readTusResponse(response);

  if (file) {
    return { data: file };
  }

  if (headers.file in response.headers) {
    return { error: { code: 'unexpected_answer' } };
  }

  // Not a tus response. For example, a captive portal returns 200 for every request.
  if (url === null || offset === undefined || offset >= source.file.size) {
    return yield* handleError(source, NETWORK_ERROR);
  }

  yield* put(uploadActions.acknowledged({ id, remote: { url, digest }, sent: offset }));

  return undefined;
}

function* handleError(
  { id, file, digest, isResumed }: Source,
  response: HttpResponse,
): SagaGenerator<Outcome> {
  const { chunkBytes, restarts, retries } = yield* select(selectTransfer, id);
  const { status } = response;
  const error = toApiError(response);

  if (error.code === 'too_large_for_proxy' && canShrink(chunkBytes)) {
    yield* resizeChunks((size) => afterTooLarge(size, chunkBytes));

    return undefined;
  }

  // After a resume, it is the part sent earlier that came from another version of the file.
  const isLost =
    status === 404 ||
    status === 410 ||
    (error.code === 'checksum_mismatch' && isResumed && restarts === 0);

  if (isLost && restarts < MAX_RESTARTS) {
    yield* put(uploadActions.lostByServer({ id }));

    return undefined;
  }

  if (!RETRYABLE_STATUSES.includes(status) && (status < 500 || FINAL_CODES.includes(error.code))) {
    return { error };
  }

  if (status === NETWORK_ERROR.status && chunkBytes > 0) {
    // To XHR, a file that was changed or unplugged looks just like a network error.
    if ((yield* call(sampleDigest, file)) !== digest) {
      return UNREADABLE;
    }

    // A proxy that finds a body too large may just close the connection.
    yield* resizeChunks(halve);
  }

  yield* backOff(id, response, retries);

  return undefined;
}

/** Exponential backoff, cut short when the network comes back. */
function* backOff(id: string, response: HttpResponse, retries: number): SagaGenerator<void> {
  const page = yield* fromContext('page');
  const retryAfter = readRetryAfter(response, (yield* fromContext('clock')).now());
  const delay = Math.min(FIRST_DELAY_MS * 2 ** retries, MAX_DELAY_MS);

  yield* put(uploadActions.delayed({ id, reason: page.isOnline() ? 'server' : 'offline' }));

  if (retryAfter > 0) {
    yield* sleep(Math.min(retryAfter, MAX_RETRY_AFTER_MS));
  } else {
    yield* withEvents(page.onWake, (wakeUps) => race([call(sleep, delay), take(wakeUps)]));
  }
}

/** In milliseconds, or NaN without the header. */
function readRetryAfter({ headers }: HttpResponse, now: number): number {
  const { 'retry-after': value = '', date = '' } = headers;

  // A date is on the server's clock, which may differ from the browser's.
  return /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - (Date.parse(date) || now);
}

function* resizeChunks(resize: (size: ChunkSize) => ChunkSize): SagaGenerator<void> {
  const before = yield* select(selectChunkSize);
  const after = resize(before);

  if (after.bytes !== before.bytes || after.maxBytes !== before.maxBytes) {
    yield* put(uploadActions.chunksResized(after));
  }
}
