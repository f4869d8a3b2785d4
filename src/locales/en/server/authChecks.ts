/** What `countersign doctor` and the status page find about providers and Strapi. */
export default {
  noProvider: 'No provider is switched on.',
  providersUnknown: 'They are listed in the database.',
  providerProblems: '{{problems}}. See Admin, Providers.',
  providersWork: '{{names}}: the client ID and secret are accepted.',
  'provider.wrongClient': '{{name}} refuses the client ID or secret',
  'provider.unreachable': '{{name}} cannot be reached',
  'provider.insecure': '{{name}} names an address that is not https',
  'provider.wrongIssuer': '{{name}} names another issuer',
  'provider.noDiscovery': '{{name}} has no discovery document at its issuer',
  'provider.unclear': '{{name}} gives a response that proves nothing, so try signing in',
  noStrapi: 'Accounts are kept here.',
  strapiWorks: '{{url}} responds as Strapi.',
  notStrapi: '{{url}} does not respond as Strapi; check STRAPI_URL and any proxy before it.',
};
