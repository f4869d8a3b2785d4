import * as z from 'zod/mini';

import { languages } from '../languages';

export const accountChangeSchema = z.object({ language: z.enum(languages) });

export type AccountChange = z.infer<typeof accountChangeSchema>;
