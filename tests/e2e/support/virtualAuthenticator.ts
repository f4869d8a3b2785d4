import type { Page } from '@playwright/test';

interface VirtualAuthenticator {
  /** While false, a prompt ends as if the user had closed it. */
  setVerified: (isUserVerified: boolean) => Promise<unknown>;
}

/** Passkeys need a host name, and the tests' servers are known by their IP address. */
export function onLocalhost(url: string): string {
  return url.replace('127.0.0.1', 'localhost');
}

/** It answers each prompt at once, and that for autofill too. */
export async function addVirtualAuthenticator(page: Page): Promise<VirtualAuthenticator> {
  const devTools = await page.context().newCDPSession(page);

  await devTools.send('WebAuthn.enable');

  const { authenticatorId } = await devTools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });

  return {
    setVerified: (isUserVerified) =>
      devTools.send('WebAuthn.setUserVerified', { authenticatorId, isUserVerified }),
  };
}
