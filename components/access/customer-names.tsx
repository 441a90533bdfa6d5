import { useTranslations } from 'next-intl';
import { useCustomer } from '@/components/customers/queries';

export function useCustomerName(id: string) {
  const t = useTranslations();
  const { data, isError } = useCustomer(id);
  return data?.name ?? t(isError ? 'scans.unknownCustomer' : 'ui.loading');
}

const CustomerName = ({ id }: { id: string }) => useCustomerName(id);

/** The customers that a user or token reaches. `brief` counts them where there are several. */
export function CustomerNames({ ids, brief }: { ids: string[] | null; brief?: boolean }) {
  const t = useTranslations('access');
  if (!ids) return <span className="text-muted">{t('allCustomers')}</span>;
  if (ids.length === 0 || (brief && ids.length > 1)) return t('someCustomers', { count: ids.length });
  return ids.map((id) => (
    <span key={id} className="block truncate">
      <CustomerName id={id} />
    </span>
  ));
}
