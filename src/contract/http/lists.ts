import * as z from 'zod/mini';

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
  /** Null on the first page. Set on a later page even if all its rows have been removed. */
  previousCursor: string | null;
  total: number;
  totalIsCapped: boolean;
}

export const pagingFields = {
  nextCursor: z.nullable(z.string()),
  previousCursor: z.nullable(z.string()),
  total: z.number(),
  totalIsCapped: z.boolean(),
};

export function pageSchema<Item>(item: z.ZodMiniType<Item>): z.ZodMiniType<Page<Item>> {
  return z.object({ items: z.array(item), ...pagingFields });
}
