import type { Adapter, AdapterPayload } from 'oidc-provider';

/** Stores one kind of record for oidc-provider, whose built-in store prints a warning. */
export function memoryAdapter(): Adapter {
  const records = new Map<string, AdapterPayload>();

  return {
    upsert: async (id, payload) => void records.set(id, payload),
    find: async (id) => records.get(id),
    findByUid: async (uid) => [...records.values()].find((record) => record.uid === uid),
    findByUserCode: async () => undefined,
    consume: async (id) => void records.set(id, { ...records.get(id), consumed: true }),
    destroy: async (id) => void records.delete(id),
    async revokeByGrantId(grantId) {
      records.forEach((record, id) => record.grantId === grantId && records.delete(id));
    },
  };
}
