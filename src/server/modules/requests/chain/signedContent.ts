import type { FieldValues } from '@contract/requests/fieldValues';
import { toDecimal } from '@contract/requests/money';
import type { RequestContent } from '@contract/requests/requestDetail';
import type { TypeDefinition } from '@contract/requests/requestTypes';
import type { Database } from '@server/platform/db/tables';

import type { RequestRow } from '../tables';
import { readDefinition } from '../types/revisions';
import type { SignedContent } from './format';

type Identity = Pick<RequestRow, 'number' | 'reference' | 'typeRevision' | 'round'>;
type Written = Omit<RequestContent, 'files'>;

export function toSignedContent(
  { number, reference, typeRevision, round }: Identity,
  definition: TypeDefinition,
  { title, amount, currency, description, fields }: Written,
  files: SignedContent['attachments'],
): SignedContent {
  return {
    round,
    number,
    reference,
    type: { key: definition.key, revision: typeRevision, name: definition.name },
    title,
    amount,
    currency,
    description,
    fields: definition.fields.flatMap(({ name, label, kind }) => {
      const value = Object.hasOwn(fields, name) ? fields[name] : undefined;

      return value === undefined ? [] : { name, label, kind, value };
    }),
    attachments: files.map(({ name, size, sha256 }) => ({ name, size, sha256 })),
  };
}

/** The content of any round of these requests, from a few queries for them all. */
export async function readSignedContents(
  db: Database,
  rows: RequestRow[],
  { isCurrentOnly = false } = {},
): Promise<(row: RequestRow, round: number) => Promise<SignedContent>> {
  const definitions = new Map<string, TypeDefinition>();
  const editedIds = isCurrentOnly ? [] : rows.filter(({ round }) => round > 1).map(({ id }) => id);

  const formers =
    editedIds.length === 0
      ? []
      : await db
          .selectFrom('formerContents')
          .selectAll()
          .where('requestId', 'in', editedIds)
          .execute();

  const files = await db
    .selectFrom('attachments')
    .innerJoin('files', 'files.id', 'attachments.fileId')
    .select(['requestId', 'round', 'attachments.name', 'size', 'sha256'])
    .where(
      'requestId',
      'in',
      rows.map(({ id }) => id),
    )
    .orderBy('position')
    .execute();

  return async (row, round) => {
    const typeKey = `${row.type}/${row.typeRevision}`;
    const definition = definitions.get(typeKey) ?? (await readDefinition(db, row));

    const isOfRound = (each: { requestId: string; round: number }): boolean =>
      each.requestId === row.id && each.round === round;

    const former = formers.find(isOfRound);

    definitions.set(typeKey, definition);

    return toSignedContent(
      { ...row, round },
      definition,
      former ? (JSON.parse(former.content) as Written) : writtenIn(row),
      files.filter(isOfRound),
    );
  };
}

export async function readCurrentContent(db: Database, row: RequestRow): Promise<SignedContent> {
  return (await readSignedContents(db, [row], { isCurrentOnly: true }))(row, row.round);
}

function writtenIn({ title, minorUnits, currency, description, fields }: RequestRow): Written {
  return {
    title,
    amount: minorUnits === null ? null : toDecimal(minorUnits, currency),
    currency,
    description,
    fields: JSON.parse(fields) as FieldValues,
  };
}
