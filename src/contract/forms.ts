import * as z from 'zod/mini';

/** A form holds what was typed, as it was typed. */
export const formValuesSchema = z.record(z.string(), z.union([z.string(), z.boolean()]));

export type FormValues = z.infer<typeof formValuesSchema>;

export type FormValue = FormValues[string];
