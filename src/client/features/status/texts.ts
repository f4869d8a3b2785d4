import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/status';

export const { text, useText } = defineTexts('console/admin/status', english);
