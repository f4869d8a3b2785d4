/** Small files cost a round trip or a sync each, which is mostly waiting. */
const CONCURRENCY = 8;

/** After an error it starts no more items, and throws once the running ones have settled. */
export async function forEachConcurrently<Item>(
  items: AsyncGenerator<Item>,
  handle: (item: Item) => Promise<void>,
): Promise<void> {
  async function worker(): Promise<void> {
    for await (const item of items) {
      await handle(item);
    }
  }

  for (const outcome of await Promise.allSettled(Array.from({ length: CONCURRENCY }, worker))) {
    if (outcome.status === 'rejected') {
      throw outcome.reason;
    }
  }
}
