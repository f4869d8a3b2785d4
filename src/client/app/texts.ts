import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/app';

export const { useText } = defineTexts('console/app', english);
