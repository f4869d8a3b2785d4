import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/requests/requests';

export const { useText } = defineTexts('console/requests/requests', english);
