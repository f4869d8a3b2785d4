import { type Expression, sql, type SqlBool } from 'kysely';

/**
 * The form in which text is stored for searching. Case is folded here, as the databases disagree
 * beyond ASCII: by way of upper case so that `ß` meets `SS`, and with one sigma for Greek's two.
 */
export function toSearchText(...texts: string[]): string {
  return texts.join('\n').normalize('NFKC').toUpperCase().toLowerCase().replaceAll('ς', 'σ');
}

/** True where a column of search text holds every word of the query, in any order. */
export function matchesWords(column: `${string}.searchText`, query = ''): Expression<SqlBool> {
  const words = new Set(toSearchText(query).match(/\S+/g));

  const conditions = [...words].map((word) => {
    const pattern = `%${word.replace(/[!%_]/g, '!$&')}%`;

    return sql`${sql.ref(column)} like ${pattern} escape '!'`;
  });

  return sql`(${sql.join([sql`true`, ...conditions], sql` and `)})`;
}
