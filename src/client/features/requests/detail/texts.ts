import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/requests/detail';

export const { useText, text } = defineTexts('console/requests/detail', english);
