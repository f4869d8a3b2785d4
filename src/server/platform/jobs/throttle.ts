import type { Context } from '../context';
import { siteValue, type SiteValue } from '../db/siteValues';
import type { Database } from '../db/tables';
import { MINUTE_MS } from '../durations';
import type { Job } from './Job';

/** The worker polls this often, so a pace may catch up by as much. */
export const POLL_MS = 500;

const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 10 * MINUTE_MS;

/** When the next job of one kind may start, on any server. */
export interface Throttle {
  notBefore: number;
  /** Rounds of failures in the present outage, or 0. */
  failures: number;
  reason?: string;
}

const storedFor = ({ name }: Pick<Job, 'name'>): SiteValue => siteValue(`jobThrottle:${name}`);

export function retryDelay(attempts: number): number {
  return Math.min(FIRST_RETRY_MS * 2 ** (attempts - 1), LONGEST_RETRY_MS);
}

export async function readThrottle(db: Database, job: Pick<Job, 'name'>): Promise<Throttle> {
  return parse(await storedFor(job).read(db));
}

/** Takes the next turn for a job of this kind, if it is due. Of two servers, only one gets it. */
export async function takeTurn(
  { db, now, settings }: Context,
  job: Job,
): Promise<Throttle | undefined> {
  const stored = await storedFor(job).read(db);
  const throttle = parse(stored);
  const perMinute = job.perMinute?.(settings);

  if (throttle.notBefore > now()) {
    return undefined;
  }

  if (throttle.failures === 0 && perMinute === undefined) {
    return throttle;
  }

  const notBefore =
    throttle.failures > 0
      ? now() + retryDelay(throttle.failures + 1)
      : Math.max(throttle.notBefore, now() - POLL_MS) + 60_000 / (perMinute ?? 1);

  return (await storedFor(job).replace(db, stored, JSON.stringify({ ...throttle, notBefore })))
    ? throttle
    : undefined;
}

/** `turn` is what `takeTurn` gave, so that jobs that fail together count as one round. */
export function noteOutage(
  { db, now }: Context,
  job: Job,
  turn: Throttle,
  reason: string,
): Promise<void> {
  const failures = turn.failures + 1;

  return storedFor(job).write(
    db,
    JSON.stringify({ notBefore: now() + retryDelay(failures), failures, reason }),
  );
}

export async function endOutage(db: Database, job: Pick<Job, 'name'>): Promise<void> {
  if ((await readThrottle(db, job)).failures > 0) {
    await storedFor(job).remove(db);
  }
}

function parse(stored: string | undefined): Throttle {
  return stored ? (JSON.parse(stored) as Throttle) : { notBefore: 0, failures: 0 };
}
