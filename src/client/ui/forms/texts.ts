import { defineTexts } from '../texts/defineTexts';

export const english = {
  readAs: 'Read as {{value}}',
  didYouMean: 'Did you mean',
  pickDate: 'Pick from a calendar',
  moveUp: 'Move {{row}} up',
  moveDown: 'Move {{row}} down',
  remove: 'Remove {{row}}',
  moved: '{{row}} is now number {{place}} of {{count}}.',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
