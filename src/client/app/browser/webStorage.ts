import { parseJson } from '@client/api/http';
import type { KeyValueStore } from '@client/api/services';

/**
 * Web storage as JSON. What it refuses to store stays in memory, until the page is closed. `open`
 * is a function because merely accessing blocked storage throws.
 */
export function webStorage(open: () => Storage): KeyValueStore {
  const refused = new Map<string, string>();

  function attempt<Value>(action: (storage: Storage) => Value, fallback: Value): Value {
    try {
      return action(open());
    } catch {
      return fallback;
    }
  }

  return {
    keys: () => [...new Set([...attempt(Object.keys, []), ...refused.keys()])],
    read: (key) =>
      parseJson(refused.get(key) ?? attempt((storage) => storage.getItem(key), '') ?? ''),
    write(key, value) {
      const json = JSON.stringify(value);

      refused.set(key, json);

      return attempt((storage) => {
        storage.setItem(key, json);

        return refused.delete(key);
      }, false);
    },
    remove(key) {
      refused.delete(key);
      attempt((storage) => storage.removeItem(key), undefined);
    },
    onChange(listener) {
      const onStorage = ({ key, storageArea }: StorageEvent): void => {
        if (key !== null && storageArea === open()) {
          refused.delete(key);
          listener(key);
        }
      };

      window.addEventListener('storage', onStorage);

      return () => window.removeEventListener('storage', onStorage);
    },
  };
}
