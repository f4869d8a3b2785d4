import * as z from 'zod/mini';

/** What any colleague may know of a user. */
export const personSchema = z.object({ id: z.string(), name: z.string() });

export type Person = z.infer<typeof personSchema>;
