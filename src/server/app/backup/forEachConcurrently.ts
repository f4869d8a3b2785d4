/** Small files cost a round trip or a sync each, which is mostly waiting. */
const CONCURRENCY = 8;

/** After a failure it begins no more, and throws once those under way have ended. */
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
