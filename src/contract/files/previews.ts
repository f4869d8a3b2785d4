import * as z from 'zod/mini';

/**
 * Types that a browser can show inline without running scripts on our origin, which rules out SVG.
 */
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

/** Types whose pages the server renders as images, because some browsers cannot show them. */
export const pagedTypes: readonly string[] = [
  'application/pdf',
  'image/heic',
  'image/heic-sequence',
  'image/heif',
  'image/heif-sequence',
  'image/tiff',
];

export const filePagesSchema = z.object({
  count: z.number(),
  /** An image of each page, up to the limit on pages. */
  urls: z.array(z.string()),
});
export type FilePages = z.infer<typeof filePagesSchema>;
