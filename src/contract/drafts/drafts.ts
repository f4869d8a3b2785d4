import * as z from 'zod/mini';

import { storedFileSchema } from '../files/files';
import { formValuesSchema } from '../forms';

/** Also the format in the browser's storage: what a release wrote, later ones must read. */
export const draftContentSchema = z.object({
  values: formValuesSchema,
  files: z.array(
    z.pick(storedFileSchema, {
      id: true,
      url: true,
      name: true,
      size: true,
      type: true,
      thumbnailUrl: true,
    }),
  ),
  /** Attachments that are still uploading, in any tab or on any device. */
  uploads: z.optional(z.array(z.object({ id: z.string(), name: z.string(), size: z.number() }))),
  /** The file id of each finished upload, for copies of the draft that still wait for it. */
  uploaded: z.optional(z.record(z.string(), z.string())),
  /** The saved record that the form edits, as it was when the draft last took it in. */
  base: z.optional(
    z.object({
      version: z.union([z.string(), z.number()]),
      values: formValuesSchema,
      fileIds: z.array(z.string()),
    }),
  ),
  /** The fields that the draft and a newer save have both changed. */
  conflicts: z.optional(z.array(z.string())),
  /** What the list of drafts calls it, and the page that has its form. */
  form: z.optional(z.object({ title: z.string(), path: z.string() })),
  /** The idempotency key of a submit whose outcome is not known, so that the next is the same one. */
  submitKey: z.optional(z.string()),
});

export type DraftContent = z.infer<typeof draftContentSchema>;

export const draftSummarySchema = z.object({
  id: z.string(),
  /** Names the form, such as `new-request:purchase-order`. */
  key: z.string(),
  /** Chosen by the client, and new with every change. */
  revision: z.string(),
  savedAt: z.string(),
  expiresAt: z.string(),
});

export type DraftSummary = z.infer<typeof draftSummarySchema>;

export const draftListSchema = z.object({ items: z.array(draftSummarySchema) });

export const serverDraftSchema = z.extend(draftSummarySchema, {
  /** Null once it is sent, discarded or expired. */
  content: z.nullable(draftContentSchema),
});

export type ServerDraft = z.infer<typeof serverDraftSchema>;

/** How many earlier revisions a save may name, and the server remembers. */
export const MAX_REVISIONS = 50;

export type DraftFile = DraftContent['files'][number];
export type DraftUpload = NonNullable<DraftContent['uploads']>[number];
export type DraftBase = NonNullable<DraftContent['base']>;
