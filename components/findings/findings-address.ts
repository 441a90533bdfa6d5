type Filters = Partial<Record<'customer' | 'severity' | 'state' | 'site' | 'finding', string>>;

export function findingsAddress(filters: Filters) {
  const query = new URLSearchParams(Object.entries(filters).filter(([, value]) => value !== undefined));
  return query.size > 0 ? `/findings?${query}` : '/findings';
}
