import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/signInPolicy';

export const { text, useText } = defineTexts('console/admin/signInPolicy', english);
