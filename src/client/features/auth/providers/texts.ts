import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/auth/providers';

export const { useText } = defineTexts('console/auth/providers', english);
