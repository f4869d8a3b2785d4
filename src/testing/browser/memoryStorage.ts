import type { KeyValueStore } from '@client/api/services';

/** Storage that no other tab shares. */
export function memoryStorage(): KeyValueStore {
  const entries = new Map<string, string>();

  return {
    keys: () => [...entries.keys()],
    read(key) {
      const text = entries.get(key);

      return text === undefined ? undefined : (JSON.parse(text) as unknown);
    },
    write(key, value) {
      entries.set(key, JSON.stringify(value));

      return true;
    },
    remove: (key) => void entries.delete(key),
    onChange: () => () => undefined,
  };
}

export function copyOf(storage: KeyValueStore): KeyValueStore {
  const copy = memoryStorage();

  storage.keys().forEach((key) => copy.write(key, storage.read(key)));

  return copy;
}
