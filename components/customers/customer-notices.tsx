import type { Customer } from '@/components/api/types';
import { ConnectionNotices } from '@/components/connection/connection-notices';
import { canConnect } from '@/components/connection/connection-state';
import { SelectedSitesNotice } from '@/components/connection/selected-sites';
import { isLive } from '@/components/onboarding/link-state';
import { LiveLinkCard } from '@/components/onboarding/live-link-card';
import { useLatestLink } from '@/components/onboarding/use-latest-link';

/** What limits or is about to change Clearview's sight of a customer. */
export function CustomerNotices({ customer }: { customer: Customer }) {
  const link = useLatestLink(customer.id);
  const liveLink = link && isLive(link) ? link : null;
  // Until its first link completes, only the link knows that a new customer will share no more than some sites.
  const sites = customer.selected_sites ?? (canConnect(customer) ? null : liveLink?.selected_sites);
  return (
    <div className="flex flex-col gap-3 empty:hidden">
      <ConnectionNotices customer={customer} />
      {liveLink && <LiveLinkCard link={liveLink} />}
      {sites ? (
        <SelectedSitesNotice sites={sites} />
      ) : (
        customer.latest_tenant_scan?.selected_sites_only && <SelectedSitesNotice />
      )}
    </div>
  );
}
