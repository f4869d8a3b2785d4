import { setTimeout as pause } from 'node:timers/promises';

import { S3Client, S3ServiceException } from '@aws-sdk/client-s3';

import type { S3Settings } from '../../config/s3Settings';
import { StorageRefusedError, StorageUnavailableError } from '../StorageUnavailableError';

const RETRY_DELAYS_MS = [100, 500];

/** These come with a 4xx status, and yet another try can succeed. */
const TRANSIENT_CODES = [
  'RequestTimeout',
  'BadDigest',
  'IncompleteBody',
  'ExpiredToken',
  'OperationAborted',
  'NoSuchUpload',
  'NoSuchKey',
];

/** The SDK's default of 50 sockets would let slow downloads block every other call. */
const agent = { maxSockets: Infinity };

const quiet = (): void => undefined;

export type Call<Result> = (
  client: S3Client,
  options: { abortSignal: AbortSignal },
  noteProgress: () => void,
) => Promise<Result>;

/** Calls S3 with a timeout and retries. Every error is a `StorageUnavailableError`. */
export class S3Connection {
  private readonly client: S3Client;

  constructor(
    { endpoint, region, credentials }: S3Settings,
    readonly idleTimeoutMs: number,
  ) {
    // The warning is about SDK releases that package.json rules out.
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';

    this.client = new S3Client({
      endpoint,
      region,
      credentials: credentials && { ...credentials },
      forcePathStyle: endpoint !== undefined,
      // Many S3-compatible services reject the newer checksums. Every body carries an MD5.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      expectContinueHeader: false,
      // The SDK cannot resend a stream, so `withRetries` does the retrying.
      maxAttempts: 1,
      requestHandler: { httpAgent: agent, httpsAgent: agent },
      logger: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    });
  }

  /** Times out after `idleTimeoutMs` without progress. */
  async call<Result>(call: Call<Result>, idleTimeoutMs = this.idleTimeoutMs): Promise<Result> {
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => controller.abort(timedOut()), idleTimeoutMs);

    // The SDK's credential lookup ignores the abort signal.
    const timeout = new Promise<never>((_resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason as Error));
    });

    const tryOnce = (): Promise<Result> =>
      call(this.client, { abortSignal: signal }, () => timer.refresh());

    try {
      return await Promise.race([timeout, withRetries(tryOnce, signal)]);
    } catch (error) {
      // A request body may still be streaming.
      controller.abort();

      throw isLasting(error) ? new StorageRefusedError(error) : new StorageUnavailableError(error);
    } finally {
      clearTimeout(timer);
    }
  }
}

export function timedOut(): Error {
  return Object.assign(new Error('S3 did not answer in time.'), { code: 'ETIMEDOUT' });
}

/** The SDK takes any "200 OK" for success, even a proxy's own page. */
export function requireFromS3<Value>(field: Value | undefined): Value {
  if (field === undefined) {
    throw new StorageUnavailableError(new Error('The answer is not from S3.'));
  }

  return field;
}

/** S3's error code, such as `NoSuchKey`. */
export function s3ErrorCodeOf(error: unknown): string | undefined {
  const cause = error instanceof StorageUnavailableError ? error.cause : undefined;

  return cause instanceof S3ServiceException && 'Code' in cause ? cause.name : undefined;
}

async function withRetries<Result>(
  tryOnce: () => Promise<Result>,
  signal: AbortSignal,
): Promise<Result> {
  for (const pauseMs of RETRY_DELAYS_MS) {
    try {
      return await tryOnce();
    } catch (error) {
      if (!isRetryable(error)) {
        throw error;
      }

      await pause(pauseMs, undefined, { signal });
    }
  }

  return tryOnce();
}

function isRetryable(error: unknown): boolean {
  const status = error instanceof S3ServiceException ? error.$metadata.httpStatusCode : undefined;

  // A call that takes long can fail after its 200 has been sent.
  return status === undefined || status === 200 || status === 429 || status >= 500;
}

/** A proxy's own page has no S3 error code, and counts as an outage. */
function isLasting(error: unknown): boolean {
  return (
    error instanceof S3ServiceException &&
    'Code' in error &&
    !isRetryable(error) &&
    !TRANSIENT_CODES.includes(error.name)
  );
}
