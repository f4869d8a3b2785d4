import * as z from 'zod/mini';

export const checkResultSchema = z.object({
  name: z.string(),
  /** `skipped` is for what is not set up. */
  status: z.enum(['ok', 'warning', 'failed', 'skipped']),
  /** One line in the language that was asked for, with no secret. */
  message: z.string(),
});

export type CheckResult = z.infer<typeof checkResultSchema>;

export const checkResultsSchema = z.object({ items: z.array(checkResultSchema) });
