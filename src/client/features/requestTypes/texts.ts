import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/requestTypes';

export const { text, useText } = defineTexts('console/admin/requestTypes', english);
