import { defineTexts } from '@client/ui/texts/defineTexts';

export const english = {
  hint: 'At least {{count}} characters. A few unrelated words work well.',
  tooShort: 'Too short',
  weak: 'Easy to guess',
  good: 'Good',
  strong: 'Strong',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
