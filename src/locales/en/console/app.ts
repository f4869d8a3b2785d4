export default {
  notFound: 'Page not found',
  mainNavigation: 'Main',
  breadcrumbs: 'Breadcrumbs',
  skipToContent: 'Skip to content',
  showSidebar: 'Show sidebar',
  hideSidebar: 'Hide sidebar',
  accountMenu: 'Account menu',
  signOut: 'Sign out',
  sampleData: 'Includes sample data',
  unsentQuestion: 'Sign out with an unsaved draft?',
  unsentExplanation:
    'A draft has not reached the server, and signing out deletes it from this browser.',
};
