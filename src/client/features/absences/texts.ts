import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/absences';

export const { text, useText } = defineTexts('console/admin/absences', english);
