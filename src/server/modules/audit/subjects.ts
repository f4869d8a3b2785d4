import type { AuditAction, AuditDetails } from '@contract/audit/audit';
import type { Database } from '@server/platform/db/tables';

/** Users and requests are looked up. Any other subject is named by `name` in the details. */
export async function nameSubject(
  db: Database,
  action: AuditAction,
  id: string,
  details: AuditDetails,
): Promise<string> {
  if (action.startsWith('request.')) {
    const request = await db
      .selectFrom('requests')
      .select(['number', 'title'])
      .where('id', '=', id)
      .executeTakeFirst();

    return request ? `#${request.number} ${request.title}` : id;
  }

  if (/^(user|session|account)\./.test(action)) {
    const user = await db
      .selectFrom('users')
      .select('email')
      .where('id', '=', id)
      .executeTakeFirst();

    return user?.email ?? id;
  }

  return String(details.name ?? id);
}

export function pathOfSubject(action: string, id: string): string | null {
  return action.startsWith('request.') ? `/requests/${id}` : null;
}
