import { defineTexts } from '@client/ui/texts/defineTexts';

export const english = {
  signIn: 'Sign in',
  setup: 'Set up',
  home: 'Home',
  requests: 'Requests',
  newRequest: 'New request',
  request: 'Request',
  myAffairs: 'My affairs',
  pending: 'Pending',
  processed: 'Processed',
  files: 'Files',
  admin: 'Admin',
  requestTypes: 'Request types',
  newType: 'New type',
  edit: 'Edit',
  audit: 'Audit log',
  mail: 'Mail',
  notFound: 'Page not found',
  mainNavigation: 'Main',
  breadcrumbs: 'Breadcrumbs',
  skipToContent: 'Skip to content',
  showSidebar: 'Show sidebar',
  hideSidebar: 'Hide sidebar',
  accountMenu: 'Account menu',
  signOut: 'Sign out',
  sampleData: 'Includes sample data',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
