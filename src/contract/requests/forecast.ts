import * as z from 'zod/mini';

import { personSchema } from '../users/people';
import { requestSummarySchema } from './requests';

const listedSchema = z.pick(requestSummarySchema, {
  id: true,
  number: true,
  reference: true,
  title: true,
});

export type ListedRequest = z.infer<typeof listedSchema>;

/** One step that a request would take. `people` are the first few of `total`. */
const stepForecastSchema = z.object({
  name: z.string(),
  people: z.array(personSchema),
  total: z.number(),
  needed: z.number(),
});

export type StepForecast = z.infer<typeof stepForecastSchema>;

export const forecastSchema = z.object({
  steps: z.array(stepForecastSchema),
  duplicates: z.array(listedSchema),
});

export type Forecast = z.infer<typeof forecastSchema>;

/** What other steps would have done to recent requests. Unaffected ones are only counted. */
export const trialSchema = z.object({
  tried: z.number(),
  affected: z.array(
    z.extend(listedSchema, {
      skipped: z.array(z.string()),
      gained: z.array(z.string()),
      rerouted: z.array(z.string()),
      isStuck: z.boolean(),
    }),
  ),
});

export type Trial = z.infer<typeof trialSchema>;
