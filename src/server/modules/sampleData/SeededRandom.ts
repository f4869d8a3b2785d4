import { createHash } from 'node:crypto';

/** A random number generator that gives the same sequence in every run. */
export class SeededRandom {
  private draws = 0;

  constructor(private readonly seed = '') {}

  /** At least `least`, and less than `most`. */
  between(least: number, most: number): number {
    const hash = createHash('sha256').update(`${this.seed}${this.draws++}`).digest();

    return least + (hash.readUInt32BE() / 2 ** 32) * (most - least);
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.between(0, items.length))] as Item;
  }
}
