import { parseJson } from '@client/api/http';
import type { KeyValueStore } from '@client/api/services';

/** Web storage as JSON. `open` is a function because merely accessing blocked storage throws. */
export function webStorage(open: () => Storage): KeyValueStore {
  function attempt<Value>(action: (storage: Storage) => Value, fallback: Value): Value {
    try {
      return action(open());
    } catch {
      return fallback;
    }
  }

  return {
    keys: () => attempt(Object.keys, []),
    read: (key) => attempt((storage) => parseJson(storage.getItem(key) ?? ''), undefined),
    write: (key, value) =>
      attempt((storage) => {
        storage.setItem(key, JSON.stringify(value));

        return true;
      }, false),
    remove: (key) => attempt((storage) => storage.removeItem(key), undefined),
    onChange(listener) {
      const onStorage = ({ key, storageArea }: StorageEvent): void => {
        if (key !== null && storageArea === open()) {
          listener(key);
        }
      };

      window.addEventListener('storage', onStorage);

      return () => window.removeEventListener('storage', onStorage);
    },
  };
}
