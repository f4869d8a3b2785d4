import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/drafts';

export const { useText, text } = defineTexts('console/drafts', english);
