import { createRequire } from 'node:module';

import type { Browser } from '@playwright/test';

import type * as Kit from '@testing/index';
import { TEST_PASSWORD } from '@testing/TemporaryServer';
import { ServerProcess } from '@tests/support/server/ServerProcess';

import { type Comparison, interleave } from './Comparison';
import { launchBrowser, openColdPage } from './launchBrowser';
import { millisecondsFor } from './statistics';

const ROUNDS = 8;
const EXPLORE_RUNS = 30;

/** The same flow in the kit and in Playwright, each with a new server, and `explore`'s pace. */
export async function* measureKitFlow(): AsyncGenerator<Comparison> {
  const kit = createRequire(__filename)('countersign/testing') as typeof Kit;
  const browser = await launchBrowser();
  const inKit = (): Promise<number> => millisecondsFor(() => kit.withScenario(fileAcrossExpiry));

  await inKit();

  try {
    yield {
      what: 'a flow in the kit: sign in, file across an expiry',
      beside: 'the same in Playwright',
      unit: 'ms',
      rounds: await interleave(ROUNDS, inKit, () => millisecondsFor(() => fileInBrowser(browser))),
      reach: { ratioAtMost: 0.1 },
    };
  } finally {
    await browser.close();
  }

  yield {
    what: 'explore on that flow',
    beside: 'the flow alone, one run after another',
    unit: 'runs/s',
    rounds: await interleave(
      3,
      async () =>
        (EXPLORE_RUNS * 1000) /
        (await millisecondsFor(() => kit.explore(fileAcrossExpiry, { runs: EXPLORE_RUNS }))),
      async () => 1000 / (await inKit()),
    ),
  };
}

async function fileAcrossExpiry(app: Kit.Scenario): Promise<void> {
  const ann = await app.signedInAs('requester');

  await app.expireSessions();

  const filing = ann.fileRequest({ title: 'Desk', amount: '420' });

  await ann.waitFor('session/expired');
  await ann.signIn();
  await filing;
}

async function fileInBrowser(browser: Browser): Promise<void> {
  await using server = await ServerProcess.start();
  const page = await openColdPage(browser, server.url);

  async function signIn(): Promise<void> {
    await page.getByLabel('Email or username').fill('requester');
    await page.getByLabel('Password').fill(TEST_PASSWORD);
    await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  }

  // The live stream would open the modal before the click.
  await page.route('**/api/events', (route) => route.abort());
  await page.route('**/api/forecasts', () => undefined);
  await page.goto('/requests/new');
  await signIn();
  await page.getByLabel('Title').fill('Desk');
  await page.getByLabel('Amount').fill('420');
  await server.expireSessions();
  await page.getByRole('button', { name: 'Submit request' }).click();
  await signIn();
  await page.getByRole('heading', { name: 'Desk' }).waitFor();
  await page.close();
}
