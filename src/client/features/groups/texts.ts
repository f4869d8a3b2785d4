import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/groups';

export const { text, useText } = defineTexts('console/admin/groups', english);
