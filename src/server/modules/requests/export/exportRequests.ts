import type { User } from '@contract/auth/session';
import type { FieldValues, LineItem } from '@contract/requests/fieldValues';
import { kindOf, linesOf, valueOf } from '@contract/requests/kinds/registry';
import { totalOf } from '@contract/requests/lineItems';
import type { RequestCsvQuery, RequestExportQuery } from '@contract/requests/requestInputs';
import { localise, type TypeDefinition } from '@contract/requests/requestTypes';
import english from '@locales/en/server/requestExport';
import type { Language } from '@locales/languages';
import { defineServerTexts } from '@locales/serverTexts';
import type { Database } from '@server/platform/db/tables';
import { toLocalTime } from '@server/platform/lists/calendar';
import type { Cell } from '@server/platform/lists/csvCells';
import { readAll } from '@server/platform/lists/readPage';
import type { Column, Sheet } from '@server/platform/lists/sendCsv';
import { toWorksheet, type Worksheet } from '@server/platform/lists/workbook/sendWorkbook';

import { describeList } from '../queries/describeList';
import type { SummaryRow } from '../queries/summaries';
import { amountOf } from '../store/content';
import type { RequestRow } from '../tables';
import { listRevisions, readDefinition } from '../types/revisions';

const textsIn = defineServerTexts('server/requestExport', english);

interface ExportRow extends SummaryRow, Pick<RequestRow, 'description' | 'decidedAt'> {
  definition: TypeDefinition;
  values: FieldValues;
}

export async function exportRequests(
  db: Database,
  reader: User,
  query: RequestCsvQuery,
  now: number,
): Promise<Sheet<ExportRow>> {
  const definitions = await listRevisions(db, query.type);

  return {
    name: `requests-${query.view}`,
    columns: [...standardColumns(query), ...fieldColumns(definitions, query.language)],
    rows: readRows(db, reader, query, now),
  };
}

interface LineRow {
  request: ExportRow;
  line: LineItem;
  position: number;
}

/** The requests, and then their line items, one to a row. */
export async function exportWorksheets(
  db: Database,
  reader: User,
  query: RequestExportQuery,
  now: number,
): Promise<Worksheet[]> {
  const t = textsIn(query.language);
  const hasSeries = (await listRevisions(db, query.type)).some(({ series }) => series);
  const requests = await exportRequests(
    db,
    reader,
    { ...query, reference: hasSeries ? 'included' : 'omitted' },
    now,
  );
  const columns: Column<LineRow>[] = [
    { header: t('number'), cell: ({ request }) => ({ figure: request.number }) },
    ...(hasSeries
      ? [{ header: t('reference'), cell: ({ request }: LineRow) => request.reference }]
      : []),
    { header: t('title'), cell: ({ request }) => request.title },
    { header: t('status'), cell: ({ request }) => t(request.status) },
    { header: t('line'), cell: ({ position }) => ({ figure: position }) },
    { header: t('item'), cell: ({ line }) => line.item },
    { header: t('quantity'), cell: ({ line }) => ({ figure: line.quantity }) },
    { header: t('unitPrice'), cell: ({ line }) => ({ figure: line.unitPrice }) },
    {
      header: t('amount'),
      cell: ({ request, line }) => ({ figure: totalOf([line], request.currency) }),
    },
    { header: t('currency'), cell: ({ request }) => request.currency },
  ];

  return [
    toWorksheet({ ...requests, name: t('requests') }),
    toWorksheet({
      name: t('lineItems'),
      columns,
      rows: readLines(readRows(db, reader, query, now)),
    }),
  ];
}

async function* readLines(requests: AsyncIterable<ExportRow>): AsyncGenerator<LineRow> {
  for await (const request of requests) {
    const lines = linesOf(request.definition.fields, request.values);

    yield* lines.map((line, index) => ({ request, line, position: index + 1 }));
  }
}

async function* readRows(
  db: Database,
  reader: User,
  query: RequestExportQuery,
  now: number,
): AsyncGenerator<ExportRow> {
  const list = await describeList(db, reader, query, now);
  const rows = list.rows.select(['typeRevision', 'description', 'fields', 'requests.decidedAt']);
  const definitions = new Map<string, TypeDefinition>();

  for await (const row of readAll(db, { ...list, rows })) {
    const key = `${row.type}/${row.typeRevision}`;
    const definition = definitions.get(key) ?? (await readDefinition(db, row));

    definitions.set(key, definition);

    // A spread would make V8 create a hidden class per row: 100 MiB of them between collections.
    yield Object.assign(row, { definition, values: JSON.parse(row.fields) as FieldValues });
  }
}

function standardColumns({ language, timeZone, reference }: RequestCsvQuery): Column<ExportRow>[] {
  const t = textsIn(language);
  const time = (instant: number | null): Cell =>
    instant === null ? null : { figure: toLocalTime(instant, timeZone), kind: 'time' };

  return [
    { header: t('number'), cell: (row) => ({ figure: row.number }) },
    ...(reference === 'included'
      ? [{ header: t('reference'), cell: (row: ExportRow) => row.reference }]
      : []),
    { header: t('type'), cell: (row) => localise(row.definition, row.definition.name, language) },
    { header: t('title'), cell: (row) => row.title },
    { header: t('status'), cell: (row) => t(row.status) },
    { header: t('amount'), cell: (row) => ({ figure: amountOf(row) ?? '' }) },
    { header: t('currency'), cell: (row) => (row.minorUnits === null ? null : row.currency) },
    { header: t('author'), cell: (row) => row.authorName },
    { header: `${t('createdAt')} (${timeZone})`, cell: (row) => time(row.createdAt) },
    { header: `${t('decidedAt')} (${timeZone})`, cell: (row) => time(row.decidedAt) },
    { header: t('description'), cell: (row) => row.description },
  ];
}

/** One for each field that a type has ever had, under its latest label. */
function fieldColumns(definitions: TypeDefinition[], language: Language): Column<ExportRow>[] {
  const columns = new Map<string, Column<ExportRow>>();
  const headers = new Set<string>();

  for (const definition of definitions) {
    const { key, fields } = definition;

    for (const { name, label } of fields.filter((field) => !columns.has(`${key}/${field.name}`))) {
      const header = localise(definition, label, language);
      const typeName = localise(definition, definition.name, language);

      columns.set(`${key}/${name}`, {
        header: headers.has(header) ? `${header} (${typeName})` : header,
        cell: (row) => (row.type === key ? fieldCell(row, name, language) : null),
      });
      headers.add(header);
    }
  }

  return [...columns.values()];
}

function fieldCell({ definition, values }: ExportRow, name: string, language: Language): Cell {
  const field = definition.fields.find((each) => each.name === name);
  const value = field && valueOf(field, values);

  if (!field || value === undefined) {
    return null;
  }

  return kindOf(field).cell(value, {
    localise: (text) => localise(definition, text, language),
    yesOrNo: (isYes) => textsIn(language)(isYes ? 'yes' : 'no'),
  });
}
