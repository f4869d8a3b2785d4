import * as z from 'zod/mini';

import type { KeyValueStore, Subscribe } from '@client/api/services';

import { draftSchema } from './slice';

const stamp = {
  id: z.string(),
  /** New with every change of content, so equal revisions mean that two tabs agree. */
  revision: z.string(),
  savedAt: z.number(),
};

const copySchema = z.extend(draftSchema, stamp);

/** What is left of a draft that was sent or discarded, for the tabs that still hold it. */
const traceSchema = z.object(stamp);

export type Copy = z.infer<typeof copySchema>;

export type Trace = z.infer<typeof traceSchema>;

const TRACE_LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

const slotOf = (key: string, id: string): string => `${key}#${id}`;

const keyOf = (slot: string): string => slot.replace(/#[^#]*$/, '');

/**
 * One user's drafts in the browser. The tab has one copy for each form that was typed in here. The
 * device has a slot for every draft of every tab, which is what outlives a crash.
 */
export class DraftShelf {
  constructor(
    private readonly tab: KeyValueStore,
    private readonly device: KeyValueStore,
  ) {}

  onChangeElsewhere: Subscribe<string> = (listener) =>
    this.device.onChange((slot) => listener(keyOf(slot)));

  keys(): Set<string> {
    return new Set([...this.tab.keys(), ...this.device.keys().map(keyOf)]);
  }

  own(key: string): Copy | undefined {
    return copySchema.safeParse(this.tab.read(key)).data;
  }

  /** The latest first. */
  onDevice(key: string): Copy[] {
    return this.device
      .keys()
      .filter((slot) => keyOf(slot) === key)
      .flatMap((slot) => copySchema.safeParse(this.device.read(slot)).data ?? [])
      .sort((one, other) => other.savedAt - one.savedAt);
  }

  /** The last word on a draft from any tab, whether or not it still exists. */
  traceOf(key: string, id: string): Trace | undefined {
    return traceSchema.safeParse(this.device.read(slotOf(key, id))).data;
  }

  /** False if the device's copy could not be written. */
  save(key: string, copy: Copy): boolean {
    this.tab.write(key, copy);

    return this.device.write(slotOf(key, copy.id), copy);
  }

  /** The tab lets go of its copy. The device's stays. */
  release(key: string): void {
    this.tab.remove(key);
  }

  end(key: string, trace: Trace): void {
    this.release(key);
    this.device.write(slotOf(key, trace.id), trace);
  }

  sweep(now: number): void {
    for (const slot of this.device.keys()) {
      const trace = z.strictObject(stamp).safeParse(this.device.read(slot)).data;

      if (trace && now - trace.savedAt > TRACE_LIFETIME_MS) {
        this.device.remove(slot);
      }
    }
  }
}
