import * as z from 'zod/mini';

/** What the browser stores of an unfinished upload. What a release wrote, later ones must read. */
export const uploadRecordSchema = z.object({
  id: z.string(),
  name: z.string(),
  size: z.number(),
  lastModified: z.number(),
  /** The draft that the file is for. Without one it only goes to the library. */
  draftKey: z.nullable(z.string()),
  sent: z.number(),
  /** The upload on the server, and a digest of samples of the file that it was begun with. */
  remote: z.nullable(z.object({ url: z.string(), digest: z.string() })),
});

export type UploadRecord = z.infer<typeof uploadRecordSchema>;
