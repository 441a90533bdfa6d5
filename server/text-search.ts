import { type Expression, type SqlBool, sql } from 'kysely';
import { line } from './schemas';

export const searchText = line(200)
  .optional()
  .meta({ description: 'Every word must occur, in any order and case. Only * is a wildcard.' });

const toPattern = (word: string) => `%${word.replace(/[\\%_]/g, '\\$&').replaceAll('*', '%')}%`;

/** True where each word of `text` occurs in one of the columns. */
export function matchesWords(text: string | undefined, columns: string[]): Expression<SqlBool> {
  const words = text?.match(/\S+/g);
  if (!words) return sql<SqlBool>`true`;
  const haystack = sql`concat_ws(' ', ${sql.join(columns.map((column) => sql.ref(column)))})`;
  return sql<SqlBool>`${haystack} ilike all(${words.map(toPattern)}::text[])`;
}

/** The same search, for a list that is in memory. */
export function wordMatcher(text: string | undefined) {
  const words = (text?.toLowerCase().match(/\S+/g) ?? []).map((word) => word.split('*'));
  return (values: (string | null | undefined)[]) => {
    const haystack = words.length > 0 ? values.join(' ').toLowerCase() : '';
    return words.every((parts) => {
      let position = 0;
      return parts.every((part) => {
        const found = haystack.indexOf(part, position);
        position = found + part.length;
        return found >= 0;
      });
    });
  };
}
