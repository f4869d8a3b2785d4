const QUARTER_HOUR_MS = 15 * 60 * 1000;
const HOUR_MS = 4 * QUARTER_HOUR_MS;

/** How far time zones lie from UTC. Each lies a whole number of quarter hours away. */
const furthestMs = { ahead: 14 * HOUR_MS, behind: 12 * HOUR_MS };

/**
 * The start of the span around an instant in which no time zone begins a month. That is most of
 * the month, and a quarter of an hour near its ends, so totals by period add up to anyone's months.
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
