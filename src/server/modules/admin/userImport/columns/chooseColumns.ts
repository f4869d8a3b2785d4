import { singleUses } from '@contract/admin/userImport';

import { chooseNames } from './chooseNames';
import { type Column, isFilled, shareOf } from './Column';
import type { ColumnChoice } from './ColumnChoice';
import { isStatusWord, marksAsGone, statusUses } from './status';
import { findRole, isAddress, isErrorValue, type KnownRole } from './values';

/** From this rank in `knownHeadings` on, a heading names a login, which may be an address. */
const LOGIN = 2;

const holdsAddresses = (column: Column): boolean => shareOf(column, isAddress) >= 0.5;

/** Gives each column that the admin has not chosen a use, by its heading or else by its cells. */
export function chooseColumns(choice: ColumnChoice, roles: KnownRole[], now: number): void {
  for (const use of singleUses) {
    const [first, second] = choice.columns.filter((column) => column.use === use);

    if (first && second) {
      choice.refuse('repeated_column', { first: first.heading, second: second.heading });
    }
  }

  chooseEmails(choice);
  chooseNames(choice);
  chooseRole(choice, roles);
  choice.takeBest('manager', choice.meaning('manager'));
  choice.takeBest('groups', choice.meaning('groups'));

  if (choice.usedAs('manager')) {
    choice.meaning('id').forEach((column) => (column.use = 'id'));
  }

  chooseStatuses(choice, now);
}

function chooseEmails(choice: ColumnChoice): void {
  const named = choice.meaning('email');
  const fitting = named.filter(holdsAddresses);

  if (!choice.usedAs('email')) {
    choice.takeBest('email', fitting);
    choice
      .meaning('email')
      .filter(holdsAddresses)
      .forEach((column) => (column.use = 'otherEmail'));
  }

  // Take it even with no valid address, so that each row reports its own error.
  choice.takeBest(
    'email',
    named.filter((column) => (column.rank ?? 0) < LOGIN && isFilled(column)).slice(0, 1),
  );
  choice.takeByContent('email', holdsAddresses);
  choice.takeBest('email', choice.meaning('name').filter(holdsAddresses).slice(0, 1));
  choice.takeBest('email', named.filter(({ rank = 0 }) => rank < LOGIN).slice(0, 1));

  if (!choice.usedAs('email')) {
    choice.refuse('no_email_column');
  }
}

function chooseRole(choice: ColumnChoice, roles: KnownRole[]): void {
  const isRole = (cell: string): boolean => findRole(roles, cell) !== undefined;
  const named = choice.meaning('role');
  const fitting = named.filter((column) => shareOf(column, isRole) > 0);

  choice.takeBest('role', fitting.length > 0 ? fitting : named);

  if (fitting.length > 0) {
    named
      .filter((column) => isFilled(column) && !fitting.includes(column))
      .forEach((column) => choice.prefer(choice.usedAs('role')?.heading ?? '', column));
  }

  // "Admin" alone is also a department, a job and a status in Slack.
  choice.takeByContent(
    'role',
    (column) =>
      shareOf(column, isRole) > 0.5 &&
      column.sample.some((cell) =>
        ['approver', 'requester'].includes(findRole(roles, cell)?.key ?? ''),
      ),
  );
}

function chooseStatuses(choice: ColumnChoice, now: number): void {
  for (const use of statusUses) {
    for (const column of choice.columns.filter(
      ({ meaning, isChosen }) => meaning === use && !isChosen,
    )) {
      // "Estado" and "État" are also parts of an address.
      if (
        use === 'status' &&
        isFilled(column) &&
        shareOf(
          column,
          (cell) => isErrorValue(cell) || marksAsGone(use, cell, now) !== undefined,
        ) === 0
      ) {
        choice.note('status_unused', { heading: column.heading });
      } else {
        column.use = use;
      }
    }
  }

  // A column such as "MFA status" or "Licence" has the same words, and says nothing about the person.
  choice.takeByContent(
    'status',
    (column) =>
      !/mfa|2fa|2sv|sso|factor|licen[cs]|sync|billing|password|mailbox|protection|limit/i.test(
        column.heading,
      ) &&
      shareOf(column, isStatusWord) > 0.75 &&
      column.sample.some((cell) => marksAsGone('status', cell, now) === false && cell !== ''),
  );
}
