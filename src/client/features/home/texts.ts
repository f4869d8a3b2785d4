import { defineTexts } from '@client/ui/texts/defineTexts';

export const english = {
  heading: 'Home',
  welcome: 'Signed in as {{name}}.',
  waiting: 'Waiting for you',
  nothingWaiting: 'Nothing is waiting for you.',
  open: 'Your open requests',
  nothingOpen: 'You have no open requests.',
  seeAll: 'See all {{count, number}}',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
