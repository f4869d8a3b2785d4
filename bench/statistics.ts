/** The smallest value that at least `share` of the values do not exceed. */
export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((one, other) => one - other);

  return sorted[Math.ceil(share * sorted.length) - 1] ?? NaN;
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

export async function millisecondsFor(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();

  await work();

  return performance.now() - start;
}
