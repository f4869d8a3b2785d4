import { limits } from '@contract/limits';
import { fieldKinds } from '@contract/requests/kinds/registry';
import { isCurrency, parseAmount } from '@contract/requests/money';
import { typeDefinitionSchema, type TypeDefinition } from '@contract/requests/requestTypes';

type Cause =
  | 'fileUnreadable'
  | 'fileTooLarge'
  | 'fileEmpty'
  | 'fileEncoding'
  | 'fileSyntax'
  | 'fileNotType'
  | 'fileValue'
  | 'fileUnknownKey';

export type TypeFileResult =
  { ok: true; definition: TypeDefinition } | { ok: false; cause: Cause; detail?: string };

export function toDataUrl(definition: TypeDefinition): string {
  const json = `${JSON.stringify(definition, null, 2)}\n`;

  return `data:application/json;charset=utf-8,${encodeURIComponent(json)}`;
}

export async function readTypeFile(file: Blob): Promise<TypeFileResult> {
  if (file.size > limits.jsonBodyBytes) {
    return { ok: false, cause: 'fileTooLarge' };
  }

  const buffer = await file.arrayBuffer().catch(() => undefined);
  const text = buffer && decode(new Uint8Array(buffer))?.trim();

  if (text === undefined) {
    return { ok: false, cause: buffer ? 'fileEncoding' : 'fileUnreadable' };
  }

  if (text === '') {
    return { ok: false, cause: 'fileEmpty' };
  }

  try {
    return check(JSON.parse(text));
  } catch (error) {
    return { ok: false, cause: 'fileSyntax', detail: (error as SyntaxError).message };
  }
}

/** JSON begins with an ASCII character, so UTF-16 is detectable even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) {
    return 'utf-16le';
  }

  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);

    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

function check(json: unknown): TypeFileResult {
  const parsed = typeDefinitionSchema.safeParse(json);

  if (!parsed.success) {
    const detail = parsed.error.issues[0]?.path.join('.');

    return detail ? { ok: false, cause: 'fileValue', detail } : { ok: false, cause: 'fileNotType' };
  }

  const badKind = parsed.data.fields.findIndex(({ kind }) => !fieldKinds.includes(kind));
  const [unknownKey] = droppedPaths(json, parsed.data);
  const [badMoney] = badMoneyPaths(parsed.data);

  if (badKind >= 0) {
    return { ok: false, cause: 'fileValue', detail: `fields.${badKind}.kind` };
  }

  if (unknownKey !== undefined) {
    return { ok: false, cause: 'fileUnknownKey', detail: unknownKey };
  }

  return badMoney === undefined
    ? { ok: true, definition: parsed.data }
    : { ok: false, cause: 'fileValue', detail: badMoney };
}

/** The paths that the schema stripped. A mistyped `threshold` must not be dropped silently. */
function droppedPaths(given: unknown, kept: unknown): string[] {
  if (typeof given !== 'object' || given === null) {
    return [];
  }

  const keptParts = new Map<string, unknown>(Object.entries(kept as object));

  return Object.entries(given).flatMap(([key, part]) =>
    keptParts.has(key)
      ? droppedPaths(part, keptParts.get(key)).map((path) => `${key}.${path}`)
      : [key],
  );
}

/** The preview renders these values before the server has validated them. */
function badMoneyPaths({ defaultCurrency, steps }: TypeDefinition): string[] {
  const badThresholds = steps.flatMap(({ threshold }, index) =>
    threshold &&
    !(isCurrency(threshold.currency) && parseAmount(threshold.amount, threshold.currency).ok)
      ? [`steps.${index}.threshold`]
      : [],
  );

  return isCurrency(defaultCurrency) ? badThresholds : ['defaultCurrency'];
}
