import { defineTexts } from '@client/ui/texts/defineTexts';
import english from '@locales/en/console/auth/onboarding';

export const { useText } = defineTexts('console/auth/onboarding', english);
