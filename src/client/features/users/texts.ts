import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/users';

export const { text, useText } = defineTexts('console/admin/users', english);
