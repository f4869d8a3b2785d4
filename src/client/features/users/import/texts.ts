import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/userImport';

export const { text, useText } = defineTexts('console/admin/userImport', english);
