import { Plus } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useHasRole } from '@/components/auth/viewer';
import { Button, type ButtonProps } from '@/components/ui/button';

export function NewReportButton({ customerId, ...look }: ButtonProps & { customerId?: string | null }) {
  const t = useTranslations('reports.editor');
  if (!useHasRole('reporter')) return null;
  return (
    <Button asChild icon={Plus} {...look}>
      <Link href={{ pathname: '/reports/new', query: customerId ? { tenant_profile_id: customerId } : {} }}>
        {t('new')}
      </Link>
    </Button>
  );
}
