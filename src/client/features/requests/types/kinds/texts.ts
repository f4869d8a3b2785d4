import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/requests/kinds';

export const { text: t, useText } = defineTexts('console/requests/kinds', english);
