import * as z from 'zod/mini';

import { assertionOptionsSchema } from '../auth/passkeys';

export const decisionChallengeSchema = z.object({
  /** For the browser's prompt. */
  options: assertionOptionsSchema,
  /** To be sent back with the assertion. */
  ticket: z.string(),
});

export type DecisionChallenge = z.infer<typeof decisionChallengeSchema>;
