import { toSearchText } from '@server/platform/lists/search';

import { type Column, isFilled, shareOf } from './Column';
import type { ColumnChoice } from './ColumnChoice';
import { holdsPart, isFamilyNameFirst, looksWhole } from './names';
import { isAddress, toAddress } from './values';

/** The ranks in `knownHeadings` of "display name", and of "name", which can also mean a part. */
const DISPLAY_NAME = 1;
const BARE_NAME = 2;

const isMostly = (column: Column, test: (cell: string, row: number) => boolean): boolean =>
  shareOf(column, test) > 0.5;

export function chooseNames(choice: ColumnChoice): void {
  const isWholeChosen = choice.usedAs('name', 'familyNameFirst') !== undefined;
  const arePartsChosen = choice.usedAs('firstName', 'lastName') !== undefined;

  if (isWholeChosen) {
    return;
  }

  chooseParts(choice);

  const [first, last] = [choice.usedAs('firstName'), choice.usedAs('lastName')];
  const parts = first && last && isFilled(first) && `${first.heading} + ${last.heading}`;
  const wholes = choice
    .meaning('name', 'familyNameFirst')
    .filter((column) => !isMostly(column, (cell) => isAddress(cell) || /^\d+$/.test(cell)))
    .sort((a, b) => Number(isMostly(b, looksWhole)) - Number(isMostly(a, looksWhole)));
  const [whole] = wholes;

  if (whole && parts && (arePartsChosen || !isBetterThanParts(whole, last))) {
    wholes.filter(isFilled).forEach((column) => choice.prefer(parts, column));
  } else if (whole) {
    refuseHalfNames(choice, whole);
    choice.takeBest(isReversed(whole) ? 'familyNameFirst' : 'name', wholes);
    [first, last].forEach((part) => part && isFilled(part) && choice.prefer(whole.heading, part));
  } else if (!parts) {
    choice.takeByContent('name', (column) => matchesAddresses(column, choice.usedAs('email')));
  }

  if (
    !choice.usedAs('name', 'familyNameFirst') &&
    !(first && last && isFilled(first) === isFilled(last))
  ) {
    choice.refuse('no_name_column');
  }
}

function chooseParts(choice: ColumnChoice): void {
  choice.takeBest('firstName', choice.meaning('firstName'));
  choice.takeBest('lastName', choice.meaning('lastName'));

  const [first, last] = [choice.usedAs('firstName'), choice.usedAs('lastName')];
  const part = first ?? last;
  const bare = choice.meaning('name').find(({ rank }) => rank === BARE_NAME);

  // "Name" is the given name beside "Surname", and the family name beside "Vorname".
  if (
    part &&
    !(first && last) &&
    bare &&
    !isMostly(bare, (cell, row) => holdsPart(cell, part.sample[row] ?? ''))
  ) {
    bare.use = first ? 'lastName' : 'firstName';
  }

  if (choice.usedAs('lastName')) {
    choice
      .meaning('lastNamePrefix', 'secondLastName')
      .forEach((column) => (column.use = 'lastName'));
  }
}

/** Single words under "Name", while the addresses repeat another column: that may be the other half. */
function refuseHalfNames(choice: ColumnChoice, whole: Column): void {
  const emails = choice.usedAs('email');
  const isOtherHalf = (cell: string, row: number): boolean =>
    /^\p{Lu}[\p{L} '-]+$/u.test(cell) &&
    !toSearchText(whole.sample[row] ?? '').includes(toSearchText(cell)) &&
    isInMailbox(cell, emails?.sample[row]);
  const other =
    !isMostly(whole, looksWhole) &&
    choice.meaning(undefined).find((column) => shareOf(column, isOtherHalf) > 0.25);

  if (other) {
    choice.refuse('half_name', { first: whole.heading, second: other.heading });
  }
}

/** A display name may be a nickname, a login or "Lee, Ann". */
function isBetterThanParts(whole: Column, last: Column): boolean {
  return isMostly(
    whole,
    (cell, row) =>
      looksWhole(cell) &&
      !isFamilyNameFirst(cell) &&
      (!last.sample[row] || holdsPart(cell, last.sample[row])),
  );
}

/** One name with a comma under a bare "name" is too little to go by. */
function isReversed(column: Column): boolean {
  const isEvident = (column.rank ?? 0) <= DISPLAY_NAME || column.sample.filter(Boolean).length > 1;

  return (
    column.meaning === 'familyNameFirst' || (isEvident && shareOf(column, isFamilyNameFirst) > 0.75)
  );
}

/** Whole names, of which the addresses beside them repeat a word. */
function matchesAddresses(column: Column, emails?: Column): boolean {
  return isMostly(
    column,
    (cell, row) =>
      looksWhole(cell) && !/[\d=]/.test(cell) && isInMailbox(cell, emails?.sample[row]),
  );
}

function isInMailbox(name: string, address = ''): boolean {
  const [mailbox = ''] = toAddress(address).split('@');

  return toSearchText(name)
    .split(/[ ,]+/)
    .some((word) => word.length > 2 && mailbox.includes(word));
}
