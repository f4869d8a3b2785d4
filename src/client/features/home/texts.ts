import { defineTexts } from '@client/ui/texts/defineTexts';

export const english = {
  heading: 'Home',
  welcome: 'Signed in as {{name}}.',
  waiting: 'Waiting for you',
  nothingWaiting: 'Nothing is waiting for you.',
  returned: 'Returned to you',
  open: 'Your open requests',
  nothingOpen: 'You have no open requests.',
  seeAll: 'See all {{count, number}}',
  seeAllOfMany: 'See all (more than {{count, number}})',
  currency: 'Currency',
  spend: 'Spend by month',
  spendNote: 'Approved in {{currency}}, of the requests that you can see',
  noSpend: 'Nothing was approved in the last six months.',
  decisionTime: 'Time to decision',
  decisionTimeNote: 'On average, from submit to the final decision',
  noDecisions: 'No decisions',
  nothingDecided: 'Nothing was decided in the last six months.',
  onlyApprover: 'You are the only one who can approve, and nobody approves their own request.',
  invite: 'Invite colleagues',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
