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
  name: z.pipe(z.string().check(z.trim()), fileNameSchema.check(z.regex(/^[^/\\]*$/))),
});
