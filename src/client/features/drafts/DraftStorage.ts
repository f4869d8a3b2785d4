import { nanoid } from '@reduxjs/toolkit';
import type { SagaGenerator } from 'typed-redux-saga';
import * as z from 'zod/mini';

import {
  type Clock,
  fromContext,
  type KeyValueStore,
  type Services,
  type Subscribe,
} from '@client/api/services';
import { userStorage } from '@client/features/session';
import { draftContentSchema, MAX_REVISIONS } from '@contract/drafts/drafts';

const versionFields = {
  id: z.string(),
  /** New with every change of content, so equal revisions mean that two copies agree. */
  revision: z.string(),
  savedAt: z.number(),
};

const storedDraftSchema = z.extend(draftContentSchema, {
  ...versionFields,
  /** The revisions that this one contains. A tab that holds one of them moves on to this one. */
  follows: z.optional(z.array(z.string())),
});

/** A tombstone has only these, and tells other tabs that the draft was sent or discarded. */
const versionSchema = z.object(versionFields);

const syncRecordSchema = z.object({
  /** The last revision that the server confirmed. */
  saved: z.optional(z.string()),
  /** Revisions sent since, which may or may not have arrived. */
  sent: z.array(z.string()),
  expiresAt: z.optional(z.string()),
});

export type StoredDraft = z.infer<typeof storedDraftSchema>;
export type DraftVersion = z.infer<typeof versionSchema>;
export type SyncRecord = z.infer<typeof syncRecordSchema>;

const TOMBSTONE_LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

const slotOf = (key: string, id: string): string => `${key}#${id}`;
const keyOf = (slot: string): string => slot.replace(/#[^#]*$/, '');

export function* openDraftStorage(userId: string): SagaGenerator<DraftStorage> {
  const tabStorage = yield* fromContext('tabStorage');
  const deviceStorage = yield* fromContext('deviceStorage');

  return new DraftStorage(
    { tabStorage, deviceStorage, clock: yield* fromContext('clock') },
    userId,
  );
}

/**
 * One user's drafts in the browser. The tab has one copy for each form that was typed in here. The
 * device has a slot for every draft, which outlives a crash and is synced with the server.
 */
export class DraftStorage {
  private readonly tab: KeyValueStore;
  private readonly device: KeyValueStore;
  private readonly syncRecords: KeyValueStore;
  private readonly clock: Clock;

  constructor(services: Pick<Services, 'tabStorage' | 'deviceStorage' | 'clock'>, userId: string) {
    this.tab = userStorage(services.tabStorage, userId, 'draft');
    this.device = userStorage(services.deviceStorage, userId, 'draft');
    this.syncRecords = userStorage(services.deviceStorage, userId, 'draft-sync');
    this.clock = services.clock;
  }

  onChangeElsewhere: Subscribe<string> = (listener) =>
    this.device.onChange((slot) => listener(keyOf(slot)));

  keys(): Set<string> {
    return new Set([...this.tab.keys(), ...this.device.keys().map(keyOf)]);
  }

  own(key: string): StoredDraft | undefined {
    return storedDraftSchema.safeParse(this.tab.read(key)).data;
  }

  read(key: string, id: string): StoredDraft | undefined {
    return storedDraftSchema.safeParse(this.device.read(slotOf(key, id))).data;
  }

  /** The latest first. */
  onDevice(key: string): StoredDraft[] {
    return this.device
      .keys()
      .filter((slot) => keyOf(slot) === key)
      .flatMap((slot) => storedDraftSchema.safeParse(this.device.read(slot)).data ?? [])
      .sort((one, other) => other.savedAt - one.savedAt);
  }

  /** The newest version of a draft across tabs, which may be its tombstone. */
  latestVersion(key: string, id: string): DraftVersion | undefined {
    return versionSchema.safeParse(this.device.read(slotOf(key, id))).data;
  }

  /** Of every draft and tombstone on the device. */
  versions(): (DraftVersion & { key: string })[] {
    return this.device.keys().flatMap((slot) => {
      const version = versionSchema.safeParse(this.device.read(slot)).data;

      return version ? [{ ...version, key: keyOf(slot) }] : [];
    });
  }

  /** False if the device's copy could not be written. */
  save(key: string, copy: StoredDraft): boolean {
    this.hold(key, copy);

    return this.store(key, copy);
  }

  store(key: string, copy: StoredDraft | DraftVersion): boolean {
    return this.device.write(slotOf(key, copy.id), copy);
  }

  /** Stores a change that was not made in the form. */
  revise(key: string, copy: StoredDraft): void {
    this.store(key, {
      ...copy,
      revision: nanoid(),
      savedAt: this.clock.now(),
      follows: lineageOf(copy),
    });
  }

  remove(key: string, id: string): void {
    this.device.remove(slotOf(key, id));
  }

  hold(key: string, copy: StoredDraft): void {
    this.tab.write(key, copy);
  }

  /** Deletes this tab's copy, and keeps the device's. */
  release(key: string): void {
    this.tab.remove(key);
  }

  end(key: string, { id, revision }: Omit<DraftVersion, 'savedAt'>): void {
    this.store(key, { id, revision, savedAt: this.clock.now() });
  }

  syncRecord(id: string): SyncRecord | undefined {
    return syncRecordSchema.safeParse(this.syncRecords.read(id)).data;
  }

  setSyncRecord(id: string, record: SyncRecord | undefined): void {
    if (record) {
      this.syncRecords.write(id, record);
    } else {
      this.syncRecords.remove(id);
    }
  }

  /** Deletes old tombstones, except those that have not been sent to the server. */
  sweep(): void {
    for (const { key, id, savedAt } of this.versions()) {
      const isOld = this.clock.now() - savedAt > TOMBSTONE_LIFETIME_MS;

      if (isOld && !this.read(key, id) && !this.syncRecord(id)) {
        this.remove(key, id);
      }
    }
  }
}

/** The `follows` of the copy's next revision. */
export function lineageOf({ follows = [], revision }: StoredDraft): string[] {
  return [...follows, revision].slice(-MAX_REVISIONS);
}
