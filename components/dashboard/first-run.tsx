import { Building2, KeyRound, ScanSearch } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useHasRole } from '@/components/auth/viewer';
import { AddCustomerButton } from '@/components/customers/add-customer';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';

const STEPS = [
  { name: 'add', icon: Building2 },
  { name: 'connect', icon: KeyRound },
  { name: 'scan', icon: ScanSearch },
] as const;

export function FirstRun() {
  const t = useTranslations();
  const isAdmin = useHasRole('admin');
  return (
    <Card className="overflow-hidden">
      <EmptyState
        icon={Building2}
        title={t(isAdmin ? 'dashboard.firstRun.title' : 'customers.empty.title')}
        description={t(isAdmin ? 'customers.empty.forAdmin' : 'customers.empty.forOthers')}
        action={<AddCustomerButton />}
      />
      {isAdmin && (
        <ol className="grid divide-y border-t bg-subtle md:grid-cols-3 md:divide-x md:divide-y-0">
          {STEPS.map(({ name, icon: Icon }) => (
            <li key={name} className="p-5">
              <p className="flex items-center gap-2 font-medium">
                <Icon className="text-accent" />
                {t(`dashboard.firstRun.${name}.title`)}
              </p>
              <p className="mt-1 text-muted">{t(`dashboard.firstRun.${name}.text`)}</p>
            </li>
          ))}
        </ol>
      )}
    </Card>
  );
}
