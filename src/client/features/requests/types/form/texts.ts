import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/requests/form';

export const { text, useText } = defineTexts('console/requests/form', english);
