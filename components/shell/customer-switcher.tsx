'use client';

import { Building2, ChevronsUpDown } from 'lucide-react';
import { useParams, usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { useCustomer, useCustomerMatches } from '@/components/customers/queries';
import { Avatar } from '@/components/ui/avatar';
import { Picker, type PickerMatches } from '@/components/ui/picker';

const ALL = 'all';

/** The customer is whichever the address is about, so there is no hidden selection to forget. */
function useCurrentCustomerId(): string | null {
  const pathname = usePathname();
  const { id } = useParams<{ id?: string }>();
  const filteredId = useSearchParams().get(pathname === '/findings' ? 'customer' : 'tenant_profile_id');
  const scan = useApiQuery('getJob', id && pathname.startsWith('/scans/') ? { id, include_targets: false } : null);
  const report = useApiQuery('getReport', id && pathname.startsWith('/reports/') ? { id } : null);
  if (id && pathname.startsWith('/customers/')) return id;
  return (scan.data ?? report.data)?.tenant_profile_id ?? filteredId;
}

function useSwitcherMatches(search: string): PickerMatches {
  const t = useTranslations('shell.switcher');
  const matches = useCustomerMatches(search);
  if (search || !matches.options) return matches;
  return { ...matches, options: [{ value: ALL, label: t('all') }, ...matches.options] };
}

function destination(pathname: string, customerId: string) {
  if (pathname === '/findings') return customerId === ALL ? '/findings' : `/findings?customer=${customerId}`;
  if (pathname.startsWith('/scans')) return customerId === ALL ? '/scans' : `/scans?tenant_profile_id=${customerId}`;
  if (pathname.startsWith('/reports'))
    return customerId === ALL ? '/reports' : `/reports?tenant_profile_id=${customerId}`;
  return customerId === ALL ? '/' : `/customers/${customerId}`;
}

export function CustomerSwitcher({ onNavigate }: { onNavigate?: () => void }) {
  const t = useTranslations();
  const router = useRouter();
  const pathname = usePathname();
  const customer = useCustomer(useCurrentCustomerId()).data;
  const name = customer?.name ?? t('shell.switcher.all');
  return (
    <Picker
      label={t('customers.find')}
      value={customer?.id ?? ALL}
      useMatches={useSwitcherMatches}
      onPick={({ value }) => {
        router.push(destination(pathname, value));
        onNavigate?.();
      }}
      trigger={
        <button
          type="button"
          className="flex h-9 items-center gap-2 rounded-md border border-line-strong bg-raised px-2 font-medium shadow-control hover:bg-subtle"
        >
          <span className="sr-only">{t('shell.switcher.label')}</span>
          {customer ? <Avatar name={customer.name} /> : <Building2 className="mx-0.5 text-muted" />}
          <span className="truncate">{name}</span>
          <ChevronsUpDown className="ml-auto size-3.5 text-muted" />
        </button>
      }
    />
  );
}
