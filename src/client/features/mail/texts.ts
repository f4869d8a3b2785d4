import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/mail';

export const { text, useText } = defineTexts('console/admin/mail', english);
