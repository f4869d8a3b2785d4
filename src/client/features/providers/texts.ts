import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/providers';

export const { useText } = defineTexts('console/admin/providers', english);
