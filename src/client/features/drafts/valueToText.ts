import { type ChoiceOption, listOf, rowsOf, textOf } from '@client/ui/forms/fields';
import type { FormValue } from '@contract/forms';

/** A form's value as plain text, with a line for each row. */
export function valueToText(value: FormValue | undefined, options: ChoiceOption[] = []): string {
  const labelOf = (text: string): string =>
    options.find((option) => option.value === text)?.label ?? text;
  const rows = rowsOf(value).map(({ rowId, ...cells }) =>
    Object.values(cells)
      .map((cell) => valueToText(cell))
      .filter(Boolean)
      .join(' · '),
  );

  return rows.join('\n') || listOf(value).map(labelOf).join(', ') || labelOf(textOf(value));
}
