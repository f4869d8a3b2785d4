import english from '@locales/en/console/forms';

import { defineTexts } from '../texts/defineTexts';

export const { useText } = defineTexts('console/forms', english);
