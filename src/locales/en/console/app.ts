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
  decidingQuestion: 'Sign out with an unsaved decision?',
  decidingExplanation: 'A decision is still being sent, and signing out may stop it.',
  unsentQuestion: 'Sign out with an unsaved draft?',
  unsentExplanation:
    'A draft has not reached the server, and signing out deletes it from this browser.',
};
