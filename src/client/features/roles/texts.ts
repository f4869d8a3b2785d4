import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/roles';

export const { text, useText } = defineTexts('console/admin/roles', english);
