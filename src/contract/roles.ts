import * as z from 'zod/mini';

export const roleSchema = z.object({
  key: z.string(),
  name: z.string(),
  permissions: z.array(z.string()),
});

export type Role = z.infer<typeof roleSchema>;

export const roleListSchema = z.object({ items: z.array(roleSchema) });
