import * as z from 'zod/mini';

import type { KeyValueStore, Subscribe } from '@client/api/services';

import { draftSchema } from './slice';

const versionFields = {
  id: z.string(),
  /** New with every change of content, so equal revisions mean that two tabs agree. */
  revision: z.string(),
  savedAt: z.number(),
};

const storedDraftSchema = z.extend(draftSchema, versionFields);

/** What is left of a draft that was sent or discarded, for the tabs that still hold it. */
const versionSchema = z.object(versionFields);

export type StoredDraft = z.infer<typeof storedDraftSchema>;

export type DraftVersion = z.infer<typeof versionSchema>;

const TOMBSTONE_LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

const slotOf = (key: string, id: string): string => `${key}#${id}`;

const keyOf = (slot: string): string => slot.replace(/#[^#]*$/, '');

/**
 * One user's drafts in the browser. The tab has one copy for each form that was typed in here. The
 * device has a slot for every draft of every tab, which is what outlives a crash.
 */
export class DraftStorage {
  constructor(
    private readonly tab: KeyValueStore,
    private readonly device: KeyValueStore,
  ) {}

  onChangeElsewhere: Subscribe<string> = (listener) =>
    this.device.onChange((slot) => listener(keyOf(slot)));

  keys(): Set<string> {
    return new Set([...this.tab.keys(), ...this.device.keys().map(keyOf)]);
  }

  own(key: string): StoredDraft | undefined {
    return storedDraftSchema.safeParse(this.tab.read(key)).data;
  }

  /** The latest first. */
  onDevice(key: string): StoredDraft[] {
    return this.device
      .keys()
      .filter((slot) => keyOf(slot) === key)
      .flatMap((slot) => storedDraftSchema.safeParse(this.device.read(slot)).data ?? [])
      .sort((one, other) => other.savedAt - one.savedAt);
  }

  /** The last word on a draft from any tab, whether or not it still exists. */
  latestVersion(key: string, id: string): DraftVersion | undefined {
    return versionSchema.safeParse(this.device.read(slotOf(key, id))).data;
  }

  /** False if the device's copy could not be written. */
  save(key: string, copy: StoredDraft): boolean {
    this.tab.write(key, copy);

    return this.device.write(slotOf(key, copy.id), copy);
  }

  /** The tab lets go of its copy. The device's stays. */
  release(key: string): void {
    this.tab.remove(key);
  }

  end(key: string, version: DraftVersion): void {
    this.release(key);
    this.device.write(slotOf(key, version.id), version);
  }

  sweep(now: number): void {
    for (const slot of this.device.keys()) {
      const version = z.strictObject(versionFields).safeParse(this.device.read(slot)).data;

      if (version && now - version.savedAt > TOMBSTONE_LIFETIME_MS) {
        this.device.remove(slot);
      }
    }
  }
}
