import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/requests/decisions';

export const { useText, text } = defineTexts('console/requests/decisions', english);
