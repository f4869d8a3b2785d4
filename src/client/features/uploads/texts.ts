import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/uploads';

export const { useText } = defineTexts('console/uploads', english);
