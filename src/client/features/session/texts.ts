import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/session';

export const { useText } = defineTexts('console/session', english);
