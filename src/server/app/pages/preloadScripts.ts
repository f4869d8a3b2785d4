import { PAGE_SCRIPTS_ELEMENT_ID, type PageScripts } from '@contract/http/pageScripts';

const LIST = new RegExp(`<script[^>]* id="${PAGE_SCRIPTS_ELEMENT_ID}">([^<]*)</script>`);

/** Replaces the build's script list with preload links for this page, which saves a round trip. */
export function preloadScripts(template: string, url: string): string {
  return template.replace(LIST, (_element, json: string) => {
    const page = (JSON.parse(json) as PageScripts[]).find(({ path }) => matches(path, url));
    const links = page?.scripts.map((href) => `<link rel="preload" as="script" href="${href}">`);

    return links?.join('') ?? '';
  });
}

function matches(path: string, url: string): boolean {
  return new RegExp(`^${path.replaceAll(/:\w+/g, '[^/?]+')}/?(\\?|$)`).test(url);
}
