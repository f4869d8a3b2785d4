import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/requests/people';

export const { useText } = defineTexts('console/requests/people', english);
