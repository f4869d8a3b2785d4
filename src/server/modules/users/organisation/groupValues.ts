export function groupValues<Key, Value>(pairs: [Key, Value][]): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();

  for (const [key, value] of pairs) {
    const values = groups.get(key) ?? [];

    values.push(value);
    groups.set(key, values);
  }

  return groups;
}
