import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/auth/passwords';

export const { useText } = defineTexts('console/auth/passwords', english);
