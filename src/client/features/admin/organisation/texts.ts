import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/organisation';

export const { useText } = defineTexts('console/admin/organisation', english);
