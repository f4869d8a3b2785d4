import * as z from 'zod/mini';

export const roleSchema = z.object({
  key: z.string(),
  name: z.string(),
  permissions: z.array(z.string()),
  /** A built-in role is fixed, and its `name` is in English. */
  isBuiltIn: z.boolean(),
  version: z.number(),
});

export type Role = z.infer<typeof roleSchema>;

export const roleListSchema = z.object({ items: z.array(roleSchema) });
