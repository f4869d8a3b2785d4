import { type Benchmark, headers, toRow } from './Comparison';
import { measureExport } from './export';
import { measureFirstScreen } from './firstScreen';
import { measureKitFlow } from './kitFlow';
import { measureLoad } from './load';
import { measureOpening } from './opening';
import { measureRecordMemory } from './record';
import { measureScale } from './scale';
import { measureStalls } from './stalls';
import { measureUploadMemory } from './uploads/memory';
import { measureUploadRate } from './uploads/rate';
import { measureTyping } from './uploads/typing';
import { measureWire } from './wire';
import { measureWriters } from './writers';

const benchmarks: Record<string, Benchmark> = {
  screen: measureFirstScreen,
  opening: measureOpening,
  wire: measureWire,
  multipart: () => measureUploadRate('multipart'),
  tus: () => measureUploadRate('tus'),
  memory: measureUploadMemory,
  typing: measureTyping,
  sqlite: () => measureScale('sqlite'),
  postgres: () => measureScale('postgres'),
  organisation: () => measureScale('sqlite', true),
  load: measureLoad,
  export: measureExport,
  record: measureRecordMemory,
  writers: measureWriters,
  stalls: measureStalls,
  scenario: measureKitFlow,
};

async function main(names: string[]): Promise<void> {
  const unknown = names.find((name) => !(name in benchmarks));

  if (unknown) {
    throw new Error(`"${unknown}" is none of ${Object.keys(benchmarks).join(', ')}.`);
  }

  const rows = [headers];

  for (const [name, benchmark] of Object.entries(benchmarks)) {
    if (names.length === 0 || names.includes(name)) {
      for await (const comparison of benchmark()) {
        rows.push(toRow(comparison));
        console.log(`Measured: ${comparison.what}`);
      }
    }
  }

  console.log(`\n${toTable(rows)}`);
}

function toTable(rows: string[][]): string {
  const widths = headers.map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  const ruled = rows.toSpliced(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );

  return ruled
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error);
  process.exit(1);
});
