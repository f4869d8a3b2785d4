import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/requests/list';

export const { useText } = defineTexts('console/requests/list', english);
