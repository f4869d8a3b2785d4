import { defineTexts } from './defineTexts';

export const english = {
  loading: 'Loading',
  retry: 'Try again',
  close: 'Close',
  cancel: 'Cancel',
  optional: 'Optional',
  show: 'Show',
  hide: 'Hide',
  passwordSuffix: ' password',
  search: 'Search',
  clearSearch: 'Clear filters',
  noMatches: 'Nothing matches',
  noMatchesHint: 'Try other words, or fewer filters.',
  results_one: '{{count, number}} result',
  results_other: '{{count, number}} results',
  moreResults: 'More than {{count, number}} results',
  pages: 'Pages',
  previous: 'Previous',
  next: 'Next',
  reference: 'Reference: {{id}}',
  goHome: 'Go to the home page',
  forbiddenHeading: 'Not allowed',
  forbiddenHint: 'Your role does not include this page. Ask an admin if you need it.',
  notFoundHeading: 'Page not found',
  notFoundHint: 'The link may be mistyped, or what it led to may be private or gone.',
  failureHeading: 'This page did not load',
  copy: 'Copy',
  copied: 'Copied',
  copyByHand: 'It is selected. Copy it with your keyboard or menu.',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
