import * as z from 'zod/mini';

/** The part of a user that every colleague may see. */
export const personSchema = z.object({ id: z.string(), name: z.string() });

export type Person = z.infer<typeof personSchema>;
