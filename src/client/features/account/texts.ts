import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/account';

export const { useText, text } = defineTexts('console/account', english);
