import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/admin/webhooks';

export const { text, useText } = defineTexts('console/admin/webhooks', english);
