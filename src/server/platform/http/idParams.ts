import * as z from 'zod/mini';

import { idSchema } from '@contract/http/textInputs';

export const idParamsSchema = z.object({ id: idSchema });
