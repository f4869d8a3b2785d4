import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/providers';

export const { text, useText } = defineTexts('console/admin/providers', english);
