import { type Browser, chromium, type Page } from '@playwright/test';

import { findBrowser } from '../scripts/steps/findBrowser.cjs';

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser() });
}

/** A page with an empty cache, and the cookies of a `Cookie` header. */
export async function openColdPage(browser: Browser, url: string, cookies = ''): Promise<Page> {
  const page = await browser.newPage({ baseURL: url, viewport: { width: 1280, height: 800 } });

  await page.context().addCookies(
    [...cookies.matchAll(/([^=; ]+)=([^;]*)/g)].map(([, name = '', value = '']) => ({
      name,
      value,
      url,
    })),
  );

  return page;
}
