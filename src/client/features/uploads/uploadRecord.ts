import * as z from 'zod/mini';

/** The stored record of an unfinished upload. Must accept the records of earlier releases. */
export const uploadRecordSchema = z.object({
  id: z.string(),
  name: z.string(),
  size: z.number(),
  lastModified: z.number(),
  /** The draft that the file is for. Without one it only goes to the library. */
  draftKey: z.nullable(z.string()),
  /** Its draft lists it. Records of release 0.1 lack this, and are added to their draft once. */
  isListed: z.optional(z.boolean()),
  sent: z.number(),
  /** The upload's URL on the server, and the sample digest of the file that it was started with. */
  remote: z.nullable(z.object({ url: z.string(), digest: z.string() })),
});

export type UploadRecord = z.infer<typeof uploadRecordSchema>;
