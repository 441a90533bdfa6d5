import { Ban, Building2, GitCompareArrows, Link2, RotateCw, Trash2 } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useApiMutation } from '@/components/api/hooks';
import type { Scan } from '@/components/api/types';
import { useErrorText } from '@/components/api/use-error-text';
import { useHasRole } from '@/components/auth/viewer';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { MenuItem, MoreMenu } from '@/components/ui/menu';
import { toast } from '@/components/ui/toast';
import { LinkRefreshDialog } from './link-refresh-dialog';
import { ScanExport } from './scan-export';
import { countsIfRead, isActive } from './scan-state';

interface ScanDialogProps {
  scan: Scan;
  onClose: () => void;
}

export function ScanActions({ scan, siteUrl }: { scan: Scan; siteUrl: string | null }) {
  const t = useTranslations('scans');
  const isOperator = useHasRole('operator');
  const [dialog, setDialog] = useState<'cancel' | 'delete' | 'links' | null>(null);
  const close = () => setDialog(null);
  const active = isActive(scan);
  return (
    <>
      {scan.tenant_profile_id && (
        <Button asChild icon={Building2}>
          <Link href={`/customers/${scan.tenant_profile_id}`}>{t('openCustomer')}</Link>
        </Button>
      )}
      {scan.tenant_profile_id && !active && countsIfRead(scan) && (
        <Button asChild icon={GitCompareArrows}>
          <Link href={`/customers/${scan.tenant_profile_id}/changes?to=${scan.id}`}>{t('changes')}</Link>
        </Button>
      )}
      {active && isOperator && (
        <Button icon={Ban} onClick={() => setDialog('cancel')}>
          {t('cancel.action')}
        </Button>
      )}
      {!active && scan.target_counts.total > 0 && <ScanExport scanId={scan.id} siteUrl={siteUrl} />}
      {!active && isOperator && (
        <MoreMenu>
          {scan.has_credentials && (
            <MenuItem icon={Link2} onSelect={() => setDialog('links')}>
              {t('links.action')}
            </MenuItem>
          )}
          <MenuItem danger icon={Trash2} onSelect={() => setDialog('delete')}>
            {t('delete.action')}
          </MenuItem>
        </MoreMenu>
      )}
      {dialog === 'cancel' && active && <CancelDialog scan={scan} onClose={close} />}
      {dialog === 'delete' && <DeleteDialog scan={scan} onClose={close} />}
      {dialog === 'links' && <LinkRefreshDialog scanId={scan.id} onClose={close} />}
    </>
  );
}

function CancelDialog({ scan, onClose }: ScanDialogProps) {
  const t = useTranslations('scans.cancel');
  const cancel = useApiMutation('cancelScan', { onSuccess: onClose });
  return (
    <ConfirmDialog
      title={t('title')}
      description={t('description')}
      confirmLabel={t('action')}
      dismissLabel={t('dismiss')}
      change={cancel}
      onConfirm={() => cancel.mutate({ id: scan.id })}
      onClose={onClose}
    />
  );
}

function DeleteDialog({ scan, onClose }: ScanDialogProps) {
  const t = useTranslations('scans.delete');
  const remove = useApiMutation('deleteScan', { goTo: () => '/scans', onSuccess: () => toast.success(t('done')) });
  return (
    <ConfirmDialog
      title={t('title')}
      description={t('description')}
      confirmLabel={t('action')}
      change={remove}
      onConfirm={() => remove.mutate({ id: scan.id })}
      onClose={onClose}
    />
  );
}

export function RetryButton({ scan }: { scan: Scan }) {
  const t = useTranslations('scans');
  const errorText = useErrorText();
  const retry = useApiMutation('retryScan');
  if (!useHasRole('operator') || isActive(scan) || !scan.has_credentials) return null;
  return (
    <Button
      size="sm"
      icon={RotateCw}
      busy={retry.isPending}
      onClick={() => retry.mutate({ id: scan.id }, { onError: (error) => toast.error(errorText(error)) })}
    >
      {t('retry')}
    </Button>
  );
}
