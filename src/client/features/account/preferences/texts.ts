import { defineTexts } from '@client/ui/texts/defineTexts';

export const english = {
  system: 'System theme',
  light: 'Light theme',
  dark: 'Dark theme',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
