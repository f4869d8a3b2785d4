import { type Bootstrap, BOOTSTRAP_ELEMENT_ID } from '@contract/bootstrap';

export function insertBootstrap(template: string, bootstrap: Bootstrap, nonce: string): string {
  // With no `<` left, nothing that a user typed can end the element or open a comment.
  const json = JSON.stringify(bootstrap).replaceAll('<', '\\u003c');
  const element = `<script type="application/json" id="${BOOTSTRAP_ELEMENT_ID}" nonce="${nonce}">${json}</script>`;

  // A function, because patterns such as `$&` are special in a replacement string.
  return template.replace('</head>', (headEnd) => element + headEnd);
}

/** The nonce allows Emotion's inline styles, but no scripts. */
export function pagePolicy(nonce: string, isHttps: boolean, strapiUrl?: string): string {
  const directives = [
    "default-src 'self'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data: blob:",
    strapiUrl ? `connect-src 'self' ${strapiUrl}/api/auth/` : "connect-src 'self'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
    ...(isHttps ? ['upgrade-insecure-requests'] : []),
  ];

  return directives.join('; ');
}
