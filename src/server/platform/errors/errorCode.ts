/** The `code` that Node, SQLite and Fastify put on their errors, such as `ENOSPC`. */
export function errorCodeOf(error: unknown): string | undefined {
  const hasCode = typeof error === 'object' && error !== null && 'code' in error;

  return hasCode ? String(error.code) : undefined;
}
