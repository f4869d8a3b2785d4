import type { LineItem } from '@contract/requests/fieldValues';
import type { NewRequest } from '@contract/requests/requestInputs';
import { DAY_MS } from '@server/platform/durations';

import { type WorkOrderSample, jobs, type Purchase, purchases } from './sampleCatalogue';
import type { SeededRandom } from './SeededRandom';

/** Builds a request scaled by `size` (1 is typical), so that it can be resubmitted smaller. */
export type SizedRequest = (size: number) => NewRequest;

const catalogue = [...purchases, ...jobs];

/** A prime larger than the catalogue, so that every entry is used before any repeats. */
const STRIDE = 109;

export function pickContent(random: SeededRandom, index: number, filedAt: number): SizedRequest {
  const due = new Date(filedAt + random.between(10, 40) * DAY_MS).toISOString().slice(0, 10);

  const entry = catalogue[(index * STRIDE) % catalogue.length] as Purchase | WorkOrderSample;

  return 'lines' in entry ? purchaseOf(entry, due) : jobOf(entry, due);
}

function purchaseOf({ supplier, lines, ...purchase }: Purchase, neededBy: string): SizedRequest {
  return (size) => {
    const lineItems: LineItem[] = lines.map(([item, usualQuantity, unitPrice]) => ({
      item,
      quantity: String(Math.max(1, Math.round(usualQuantity * size))),
      unitPrice,
    }));

    return { ...purchase, type: 'purchase-order', fields: { supplier, neededBy, lineItems } };
  };
}

function jobOf(
  { title, description, usualDollars, hours, ...job }: WorkOrderSample,
  dueOn: string,
): SizedRequest {
  return (size) => ({
    type: 'work-order',
    title,
    description,
    amount: String(Math.round((usualDollars * size) / 5) * 5),
    fields: { ...job, dueOn, hours: String(Math.round(hours * size)) },
  });
}
