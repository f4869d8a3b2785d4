import * as z from 'zod/mini';

/** The requests that the caller may see, by the month of their last decision. */
export const overviewSchema = z.object({
  /** The last six, such as `2026-03`, oldest first. The lists below have an entry for each. */
  months: z.array(z.string()),
  /** Approved amounts, the most used currency first. */
  spend: z.array(z.object({ currency: z.string(), amounts: z.array(z.string()) })),
  /** The mean time from the latest submit to approval or rejection; null if there was none. */
  secondsToDecision: z.array(z.nullable(z.number())),
});

export type Overview = z.infer<typeof overviewSchema>;
