import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/requests/inbox';

export const { useText } = defineTexts('console/requests/inbox', english);
