import type { ListQuery } from '@client/ui/lists/useListParams';

/** The URL holds days, and they begin and end where the reader is. */
export function withLocalDays({ from, to, ...query }: ListQuery): ListQuery {
  return { ...query, from: toInstant(from, '00:00:00'), to: toInstant(to, '23:59:59.999') };
}

/** What is no date is passed on, for the server to refuse. */
function toInstant(day: string | undefined, time: string): string | undefined {
  const instant = new Date(`${day}T${time}`);

  return Number.isNaN(instant.getTime()) ? day : instant.toISOString();
}
