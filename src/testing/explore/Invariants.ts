import { setTimeout as sleep } from 'node:timers/promises';

import { isAnyOf } from '@reduxjs/toolkit';

import { draftActions } from '@client/features/drafts';
import { outboxActions } from '@client/features/outbox/slice';
import { selectUserId } from '@client/features/session';
import { rawTablesOf } from '@server/app/extensions/data/parkedRows';
import { readRecords } from '@server/app/extensions/data/records';

import type { Browser } from '../browser/Browser';
import type { HeadlessTab } from '../browser/HeadlessTab';
import type { LoadedPage } from '../browser/LoadedPage';
import type { Inject } from '../network/FaultyNetwork';
import { type Transmission, transmit } from '../network/transmit';
import type { RunningScenario } from '../scenario/RunningScenario';
import type { Action } from '../typedActions';
import { contextOf, tokenHashesOf } from './FaultInjector';

/** How many rows each write has left, by table or audit action. */
export type Effects = Record<string, number>;

interface Typed {
  browser: Browser;
  userId: string;
  text: string;
  /** The user has since replaced or discarded it, or has left the browser. */
  isGivenUp: boolean;
  field: string;
}

const COUNTED_TABLES = [
  'requests',
  'requestEvents',
  'files',
  'users',
  'roles',
  'typeRevisions',
  'apiTokens',
] as const;

/** Signing in again, or asking again for a link, is what a person does after a fault. */
const REPEATABLE_ACTIONS = /^(session\.|user\.resetLinkIssued|account\.identityLinked)/;

/** These send text as it was typed. The admin's forms also split it into lists. */
const WATCHED_FORMS = /^(\w+-request|comment):/;

/** Shorter text would be found by chance. */
const MIN_TEXT_LENGTH = 4;

const MAX_SETTLE_ROUNDS = 200;

/** What has to hold in every run, whatever the flow itself asserts. */
export class Invariants {
  private readonly typed: Typed[] = [];
  private readonly writes: { userId: string | undefined; body: string }[] = [];
  private readonly users = new Map<HeadlessTab, string | null>();

  constructor(private readonly scenario: () => RunningScenario) {}

  /** Sends a call, and notes whose session the server took it from. */
  send: Inject = async (call) => {
    const isWrite = call.headers['content-type'] === 'application/json';
    const userId = isWrite ? await this.userOf(call) : undefined;
    const response = await transmit(call);

    if (isWrite && response.ok && userId) {
      this.writes.push({ userId, body: call.body.toString() });
    }

    return response;
  };

  onAction(tab: HeadlessTab, action: Action): void {
    const { browser } = tab;
    const userId = selectUserId(tab.state);
    const giveUp = (matches: (typed: Typed) => boolean): void =>
      this.typed
        .filter((typed) => typed.browser === browser && matches(typed))
        .forEach((typed) => (typed.isGivenUp = true));

    if (this.users.get(tab) && this.users.get(tab) !== userId) {
      giveUp((typed) => typed.userId !== userId);
    }

    this.users.set(tab, userId);

    if (draftActions.edited.match(action) && userId) {
      const { key, name, value } = action.payload;
      const field = `${key} ${name}`;

      giveUp((typed) => typed.field === field);

      if (typeof value === 'string' && value.length >= MIN_TEXT_LENGTH && WATCHED_FORMS.test(key)) {
        this.typed.push({ browser, userId, field, text: JSON.stringify(value), isGivenUp: false });
      }
    } else if (outboxActions.sent.match(action)) {
      // The form has reformatted numbers and dates, so they would not be found as they were typed.
      giveUp(
        ({ field, text }) => field.startsWith(`${action.payload.key} `) && !/\p{L}{4}/u.test(text),
      );
    } else if (isAnyOf(draftActions.chosen, draftActions.conflictResolved)(action)) {
      giveUp(({ field }) => field.startsWith(`${action.payload.key} `));
    }
  }

  /** Throws if one is broken. `baseline` is what this returned for the run with no fault. */
  async check(baseline: Effects | undefined): Promise<Effects> {
    const { world, browsers } = this.scenario();

    // A call that the flow holds for ever stays in flight.
    for (let round = 0; round < MAX_SETTLE_ROUNDS && !world.time.isQuiet; round++) {
      await sleep(5);
    }

    const effects = await this.countEffects();

    for (const [name, count] of Object.entries(baseline ? effects : {})) {
      if (count > (baseline?.[name] ?? 0)) {
        throw new Error(
          `A write had more than one effect: ${count} ${name}, against ${baseline?.[name]} with no fault.`,
        );
      }
    }

    const stored = new Map(browsers.map((browser) => [browser, draftsIn(browser, world.pages)]));

    for (const { userId, text, isGivenUp, browser } of this.typed) {
      const isOwnText = (other = ''): boolean =>
        this.typed.some((each) => each.userId === other && each.text === text);
      const writers = this.writes
        .filter(({ body }) => body.includes(text))
        .map((write) => write.userId);
      const isInBrowser = stored.get(browser)?.includes(text);
      const [currentUser] = [...this.users]
        .flatMap(([tab, user]) => (tab.browser === browser && user ? [user] : []))
        .slice(-1);

      if (!isGivenUp && !isInBrowser && !writers.includes(userId)) {
        throw new Error(`Typed text was lost: ${text} is neither in a draft nor on the server.`);
      }

      if (
        currentUser &&
        !isOwnText(currentUser) &&
        (isInBrowser || writers.includes(currentUser))
      ) {
        throw new Error(`What one user typed reached another: ${text}.`);
      }
    }

    return effects;
  }

  private async userOf({ headers }: Transmission): Promise<string | undefined> {
    const { db } = await contextOf(this.scenario());

    return (
      await db
        .selectFrom('sessions')
        .select('userId')
        .where('tokenHash', 'in', tokenHashesOf(headers))
        .executeTakeFirst()
    )?.userId;
  }

  private async countEffects(): Promise<Effects> {
    const { db } = await contextOf(this.scenario());
    const entries = await db.selectFrom('auditEntries').select('action').execute();
    const effects: Effects = {
      auditEntries: entries.filter(({ action }) => !REPEATABLE_ACTIONS.test(action)).length,
    };

    for (const table of COUNTED_TABLES) {
      effects[table] = (await db.selectFrom(table).selectAll().execute()).length;
    }

    for (const table of Object.values(await readRecords(db)).flatMap(({ tables }) => tables)) {
      effects[table] = (await rawTablesOf(db).selectFrom(table).selectAll().execute()).length;
    }

    return effects;
  }
}

function draftsIn(browser: Browser, pages: LoadedPage[]): string {
  const open = pages.filter((page) => page.browser === browser && !page.isStopped);

  return JSON.stringify([
    browser.storage.keys().map(browser.storage.read),
    open.map(({ store }) => store.getState().drafts),
  ]);
}
