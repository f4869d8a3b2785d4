export type Query = (text: string, values: unknown[]) => Promise<unknown>;

/** Statements whose result nobody reads. A row count is never used: see the ESLint config. */
const HAS_NO_RESULT =
  /^((insert|update|delete)\b(?![^]*\breturning\b)|select pg_(advisory_xact_lock|notify)\b)/;

/** Bounds the memory of a long run of writes. */
const MAX_PENDING = 20;

/**
 * Inside a transaction, sends a write without waiting for its response, which saves a round trip
 * while locks are held. PostgreSQL runs statements in order and fails all that follow an error, so
 * the next read, or the commit, reports it.
 */
export function pipelineWrites(send: Query): Query {
  let isInTransaction = false;
  let pending = 0;
  let firstError: unknown;

  return async (text, values) => {
    if (text.startsWith('begin')) {
      [isInTransaction, firstError] = [true, undefined];
    }

    const response = send(text, values).catch((error: unknown) => {
      firstError = isInTransaction ? (firstError ?? error) : error;

      throw firstError;
    });

    // An exclusive lock is waited for, so that the transaction's time is read after it.
    const canRunAhead = HAS_NO_RESULT.test(text) || /^begin[^]*lock_shared/.test(text);

    if (isInTransaction && canRunAhead && pending < MAX_PENDING) {
      pending += 1;
      void response.catch(() => undefined).finally(() => (pending -= 1));

      return { rows: [] };
    }

    const result = await response;

    if (text === 'commit' || text === 'rollback') {
      isInTransaction = false;
    }

    // After an error, PostgreSQL answers a commit by rolling back, with no error of its own.
    if (text === 'commit' && firstError) {
      throw firstError;
    }

    return result;
  };
}
