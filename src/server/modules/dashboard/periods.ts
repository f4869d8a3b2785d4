import { HOUR_MS, MINUTE_MS } from '@server/platform/durations';

const QUARTER_HOUR_MS = 15 * MINUTE_MS;

/** The largest UTC offsets. Every offset is a multiple of 15 minutes. */
const furthestMs = { ahead: 14 * HOUR_MS, behind: 12 * HOUR_MS };

/**
 * The start of the bucket that contains an instant. No bucket spans a month boundary in any time
 * zone: the middle of a month is one bucket, and its ends are split into quarter hours.
 */
export function periodOf(instant: number): number {
  const date = new Date(instant);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];

  const middleStart = Date.UTC(year, month) + furthestMs.behind;
  const middleEnd = Date.UTC(year, month + 1) - furthestMs.ahead;

  return instant >= middleStart && instant < middleEnd
    ? middleStart
    : instant - (instant % QUARTER_HOUR_MS);
}
