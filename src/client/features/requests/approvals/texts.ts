import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/requests/approvals';

export const { useText, text } = defineTexts('console/requests/approvals', english);
