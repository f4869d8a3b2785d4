import * as z from 'zod/mini';

import { limits } from '../limits';
import { textSchema } from './textInputs';

export const listQuerySchema = z.object({
  q: z.optional(textSchema(limits.searchLength)),
  cursor: z.optional(z.string()),
  limit: z._default(
    z.pipe(z.coerce.number(), z.int().check(z.minimum(1), z.maximum(limits.pageRows))),
    limits.defaultPageRows,
  ),
  /** Caps `total`, because counting all matches of a search is slower than fetching a page. */
  countLimit: z.optional(
    z.pipe(z.coerce.number(), z.int().check(z.minimum(1), z.maximum(limits.countedRows))),
  ),
});

export type ListQuery = z.infer<typeof listQuerySchema>;
