import { expect } from '@playwright/test';

import type { FakeSmtpServer } from '@mocks/mail/FakeSmtpServer';

import { checkLedger, findMissingMail } from './checkLedger';
import type { Ledger } from './Ledger';
import { readStoredData } from './readStoredData';

/** A killed server's claim on a mail has to expire, and a rejected mail waits for its retry. */
const MAIL_POLLING = { timeout: 60_000, intervals: [250] };

export async function expectNothingLost(ledger: Ledger, url: string, { mails }: FakeSmtpServer) {
  expect(ledger.decisions.length).toBeGreaterThan(0);
  expect(checkLedger(ledger, await readStoredData(url))).toEqual([]);

  await expect.poll(() => findMissingMail(ledger, mails), MAIL_POLLING).toEqual([]);
}
