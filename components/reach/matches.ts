import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { placePath } from '@/components/places/place';
import type { PickerMatches } from '@/components/ui/picker';

const MATCHES_SHOWN = 20;

/** As the API takes it: one line, of a length that is a search and not a pasted address. */
const asSearch = (text: string) => text.slice(0, 200);

function useObjects(search: string | null, object_type?: 'site'): PickerMatches {
  const { id } = useCurrentCustomer();
  const input = search === null ? null : { id, q: asSearch(search), object_type, limit: MATCHES_SHOWN };
  const { data, error, isPlaceholderData } = useApiQuery('searchObjects', input, { keepPrevious: true });
  return {
    options: data?.items.map((place) => ({ value: place.object_url, label: placePath(place) })),
    more: Boolean(data?.next_cursor),
    outdated: isPlaceholderData,
    error,
  };
}

export const useSiteMatches = (search: string) => useObjects(search, 'site');

/** Stored objects. A pasted address is offered as it is, since most files are not stored. */
export function useObjectMatches(search: string): PickerMatches {
  const t = useTranslations('reach.ask');
  const address = /^https?:\/\/|\.sharepoint[.-]/i.test(search.trim()) && search.trim();
  const stored = useObjects(address ? null : search);
  if (!address) return stored;
  return { options: [{ value: address, label: t('thisAddress') }], more: false, outdated: false, error: null };
}

export function usePersonMatches(search: string): PickerMatches {
  const t = useTranslations('reach.ask');
  const input = { id: useCurrentCustomer().id, q: asSearch(search), limit: MATCHES_SHOWN };
  const { data, error, isPlaceholderData } = useApiQuery('searchPeople', input, { keepPrevious: true });
  // One address can stand for several logins, which one answer covers.
  const byAddress = new Map(data?.items.flatMap((person) => (person.user ? [[person.user, person]] : [])));
  const options = [...byAddress].map(([value, { name, email }]) => ({
    value,
    label: name === (email ?? value) ? name : `${name} · ${email ?? value}`,
  }));
  const typed = search.trim();
  if (options.length === 0 && typed.includes('@')) options.push({ value: typed, label: t('lookUp', { typed }) });
  return { options: data && options, more: Boolean(data?.next_cursor), outdated: isPlaceholderData, error };
}
