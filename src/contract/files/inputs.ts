import * as z from 'zod/mini';

import { listQuerySchema } from '../http/listInputs';
import { textSchema } from '../http/textInputs';
import { limits } from '../limits';
import { fileSorts } from './files';

export const fileNameSchema = textSchema(limits.fileNameLength).check(
  z.minLength(1),
  z.regex(/^\P{Cc}*$/u),
);

export const fileQuerySchema = z.extend(listQuerySchema, {
  sort: z._default(z.enum(fileSorts), 'newest'),
});

export type FileQuery = z.infer<typeof fileQuerySchema>;

export const fileRenameSchema = z.object({
  /** The name that the caller read. If it is another by now, the change is refused. */
  expectedName: z.optional(z.string()),
  name: z.pipe(z.string().check(z.trim()), fileNameSchema.check(z.regex(/^[^/\\]*$/))),
});

export type FileRename = z.infer<typeof fileRenameSchema>;
