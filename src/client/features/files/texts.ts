import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/files';

export const { text, useText } = defineTexts('console/files', english);
