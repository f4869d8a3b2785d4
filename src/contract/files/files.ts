import * as z from 'zod/mini';

import { pageSchema } from '../http/lists';

export const storedFileSchema = z.object({
  id: z.string(),
  url: z.string(),
  /** Null unless it is a raster image of a size worth decoding. A damaged one answers 404. */
  thumbnailUrl: z.nullable(z.string()),
  name: z.string(),
  size: z.number(),
  /** The media type, judged by the content and not by the name. */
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

/** What a browser can show without running anything on our origin. SVG is left out for that. */
export const viewableTypes: readonly string[] = [
  'application/pdf',
  'image/apng',
  'image/avif',
  'image/bmp',
  'image/gif',
  'image/jpeg',
  'image/png',
  'image/webp',
];
