import { Play } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useHasRole } from '@/components/auth/viewer';
import { Button } from '@/components/ui/button';

export function NewScanButton({ customerId }: { customerId?: string | null }) {
  const t = useTranslations('newScan');
  if (!useHasRole('operator')) return null;
  return (
    <Button asChild variant="primary" icon={Play}>
      <Link href={customerId ? `/scans/new?tenant_profile_id=${customerId}` : '/scans/new'}>{t('title')}</Link>
    </Button>
  );
}
