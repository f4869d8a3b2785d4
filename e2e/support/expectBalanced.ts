import { expect } from '@playwright/test';

import type { SmtpStandIn } from '@mocks/mail/SmtpStandIn';
import { checkLedger, findMissingMail } from '@tests/support/load/checkLedger';
import type { Ledger } from '@tests/support/load/Ledger';
import { readBooks } from '@tests/support/load/readBooks';

/** A killed server's claim on a mail has to lapse, and a refused mail waits for its retry. */
const MAIL_PATIENCE = { timeout: 60_000, intervals: [250] };

export async function expectBalanced(ledger: Ledger, url: string, { mails }: SmtpStandIn) {
  expect(ledger.decisions.length).toBeGreaterThan(0);
  expect(checkLedger(ledger, await readBooks(url))).toEqual([]);

  await expect.poll(() => findMissingMail(ledger, mails), MAIL_PATIENCE).toEqual([]);
}
