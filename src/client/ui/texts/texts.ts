import english from '@locales/en/console/ui';

import { defineTexts } from './defineTexts';

export const { useText } = defineTexts('console/ui', english);
