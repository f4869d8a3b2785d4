import * as z from 'zod/mini';

import { pageSchema } from '../http/lists';

export const storedFileSchema = z.object({
  id: z.string(),
  url: z.string(),
  /**
   * Null unless it is a raster image or a PDF within the size limit. The URL returns 404 for a corrupt one.
   */
  thumbnailUrl: z.nullable(z.string()),
  name: z.string(),
  size: z.number(),
  /** The media type, detected from the content and not from the name. */
  type: z.string(),
  sha256: z.string(),
  createdAt: z.string(),
});

export type StoredFile = z.infer<typeof storedFileSchema>;

export const libraryFileSchema = z.extend(storedFileSchema, {
  /** A request uses it, so it cannot be deleted. */
  isAttached: z.boolean(),
});

export type LibraryFile = z.infer<typeof libraryFileSchema>;

export const filePageSchema = pageSchema(libraryFileSchema);

export const fileSorts = ['newest', 'oldest', 'name', 'largest'] as const;

export type FileSort = (typeof fileSorts)[number];
