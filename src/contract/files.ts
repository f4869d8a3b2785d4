import * as z from 'zod/mini';

export const storedFileSchema = z.object({
  id: z.string(),
  url: z.string(),
  name: z.string(),
  size: z.number(),
  /** The media type, judged by the content and not by the name. */
  type: z.string(),
  sha256: z.string(),
  createdAt: z.string(),
});

export type StoredFile = z.infer<typeof storedFileSchema>;
