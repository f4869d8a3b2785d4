import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/calendar';

export const { text, useText } = defineTexts('console/admin/calendar', english);
