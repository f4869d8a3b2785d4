import * as z from 'zod/mini';

import { requestViews } from './requests';

export const savedViewSchema = z.object({
  id: z.string(),
  name: z.string(),
  list: z.enum(requestViews),
  query: z.string(),
});

export type SavedView = z.infer<typeof savedViewSchema>;

export const savedViewListSchema = z.object({ items: z.array(savedViewSchema) });
