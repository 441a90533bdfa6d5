/** A name from the code as words: `onboarding_link.created` becomes "Onboarding link created". */
export const inWords = (name: string) => name.replace(/[._]/g, ' ').replace(/^./, (first) => first.toUpperCase());

function asText(value: unknown): string | undefined {
  if (value === null || value === undefined) return undefined;
  if (Array.isArray(value)) return value.map(asText).join('\n') || '[]';
  return typeof value === 'object' ? JSON.stringify(value, null, 1) : String(value);
}

const fieldsOf = (side: unknown) => new Map<string, unknown>(Object.entries(side ?? {}));

/** Every field of an entry's two sides, those that differ first. */
export function compareSides(entry: { before?: unknown; after?: unknown }) {
  const [before, after] = [fieldsOf(entry.before), fieldsOf(entry.after)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((field) => ({ field, before: asText(before.get(field)), after: asText(after.get(field)) }))
    .map((row) => ({ ...row, changed: before.size > 0 && after.size > 0 && row.before !== row.after }))
    .toSorted((a, b) => Number(b.changed) - Number(a.changed));
}
