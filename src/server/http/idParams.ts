import * as z from 'zod/mini';

import { idSchema } from '@contract/inputs/text';

export const idParamsSchema = z.object({ id: idSchema });
