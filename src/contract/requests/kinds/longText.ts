import { longTextSchema } from '../../http/textInputs';
import type { Kind } from './Kind';
import { text } from './text';

export const longText: Kind<string> = { ...text, schema: () => longTextSchema };
