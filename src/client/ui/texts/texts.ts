import english from '@locales/en/console/ui';

import { defineTexts } from './defineTexts';

export const { useText, text } = defineTexts('console/ui', english);
