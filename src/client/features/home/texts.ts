import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/home';

export const { useText } = defineTexts('console/home', english);
