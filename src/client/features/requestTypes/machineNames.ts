const MAX_LENGTH = 32;

const RESERVED_NAMES = ['title', 'amount', 'currency', 'description'];

function latinWordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

  return (
    plain
      .replace(/^[^a-z]+/, '')
      .slice(0, MAX_LENGTH)
      .match(/[a-z\d]+/g) ?? []
  );
}

function unique(name: string, taken: string[]): string {
  let candidate = name;

  for (let count = 2; taken.includes(candidate); count += 1) {
    candidate = `${name}${count}`;
  }

  return candidate;
}

/** "Travel claim" becomes `travel-claim`. */
export function typeKeyFor(name: string, taken: string[]): string {
  return unique(latinWordsOf(name).join('-') || 'type', taken);
}

/** "Needed by" becomes `neededBy`. */
export function fieldNameFor(label: string, taken: string[]): string {
  const joined = latinWordsOf(label)
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join('');

  return unique(joined || 'field', [...RESERVED_NAMES, ...taken]);
}
