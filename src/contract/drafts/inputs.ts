import * as z from 'zod/mini';

import { idSchema, titleSchema } from '../http/textInputs';
import { draftContentSchema, MAX_REVISIONS } from './drafts';

export const draftSaveSchema = z.object({
  key: titleSchema,
  revision: idSchema,
  /** The earlier revisions that this one continues. Empty for a new draft. */
  replaces: z.array(idSchema).check(z.maxLength(MAX_REVISIONS)),
  /** Null discards the draft. */
  content: z.nullable(draftContentSchema),
});

export type DraftSave = z.infer<typeof draftSaveSchema>;
