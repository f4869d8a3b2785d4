const RESERVED_PATH = /^\/(api|assets)(?:[/?#]|$)/;

/** Whether a URL belongs to the client's router. */
function isPageUrl(url: string): boolean {
  return !RESERVED_PATH.test(url);
}

/**
 * Every page is the same document, so all are routed as `/`. That way one that the router cannot
 * decode, such as `/requests/100%`, is still served, with every hook run.
 */
export function routablePageUrl(url: string): string {
  return isPageUrl(url) ? '/' : url;
}
