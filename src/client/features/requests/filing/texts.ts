import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/requests/filing';

export const { useText, text } = defineTexts('console/requests/filing', english);
