import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/preferences';

export const { useText } = defineTexts('console/preferences', english);
