import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/files';

export const { useText } = defineTexts('console/files', english);
