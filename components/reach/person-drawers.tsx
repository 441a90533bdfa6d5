import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useApiQuery } from '@/components/api/hooks';
import { useCurrentCustomer } from '@/components/customers/customer-layout';
import { placeName, placeTrail } from '@/components/places/place';
import { PLACE_ICONS } from '@/components/places/place-cell';
import { siteName } from '@/components/targets/target';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Copyable } from '@/components/ui/copy-button';
import { Detail, Details } from '@/components/ui/details';
import { Drawer } from '@/components/ui/drawer';
import { Section } from '@/components/ui/section';
import type { OperationInput } from '@/server/api/handlers';
import { accessAddress, linkAddress } from './addresses';
import { StaleBadge } from './badges';
import { ListText, PagedList, useListPage } from './paged-list';
import { RouteSummary } from './route-cell';
import type { PersonAccess } from './types';
import { useRouteWords } from './use-route-words';

interface DrawerProps {
  row: PersonAccess;
  onClose: () => void;
}

/** One route, step by step. */
export function RouteDrawer({ row, onClose }: DrawerProps) {
  const t = useTranslations('reach');
  const words = useRouteWords();
  const { id } = useCurrentCustomer();
  return (
    <Drawer title={placeName(row)} subtitle={placeTrail(row)} onClose={onClose}>
      {row.stale && <Callout kind="warning">{t('staleLong')}</Callout>}
      <Details>
        <Detail label={t('role')}>{row.role_name}</Detail>
        <Detail label={t('route')}>{words.route(row)}</Detail>
        <Detail label={t('address')}>
          <Copyable value={row.object_url} label={t('address')} />
        </Detail>
      </Details>
      {row.route === 'site_admin' && <p className="text-muted">{t('adminLong')}</p>}
      {row.path.length > 0 && (
        <Section level={3} title={t('steps.title')}>
          <ol className="flex flex-col gap-3 border-l-2 pl-3">
            {row.path.map((step, index) => (
              <li key={step.route + step.name}>
                <ListText title={step.audience ? words.step(step) : step.name}>
                  {words.route(step)} · {t(index === 0 ? 'steps.granted' : 'steps.within')}
                  {step.through && <p>{t('steps.through', { group: step.through })}</p>}
                  {step.maybe_nested && <p>{t('steps.maybeNested')}</p>}
                </ListText>
              </li>
            ))}
          </ol>
        </Section>
      )}
      <div className="flex flex-wrap gap-2">
        <Button asChild>
          <Link href={accessAddress(id, { object: row.object_url })}>{t('ask.object.question')}</Link>
        </Button>
        {row.route === 'link' && (
          <Button asChild>
            <Link href={linkAddress(id, row.principal_id)}>{t('showLink')}</Link>
          </Button>
        )}
      </div>
    </Drawer>
  );
}

/** The rows that a merged row stands for. */
export function SiteRoutesDrawer({
  row,
  question,
  onClose,
}: DrawerProps & { question: OperationInput<'listPersonAccess'> }) {
  const t = useTranslations('reach');
  const { input, goTo } = useListPage();
  const query = useApiQuery(
    'listPersonAccess',
    { ...question, ...input, merge: false, site_url: row.site_url, sort: 'rights' },
    { keepPrevious: true },
  );
  return (
    <Drawer title={siteName(row.site_url, row.site_title)} subtitle={<RouteSummary row={row} />} onClose={onClose}>
      <PagedList query={query} goTo={goTo} empty={t('noRoutes')}>
        {(each) => {
          const Icon = PLACE_ICONS[each.object_type];
          const title = (
            <Link
              href={accessAddress(question.id, { object: each.object_url })}
              prefetch={false}
              className="hover:underline"
            >
              {placeName(each)}
            </Link>
          );
          return (
            <>
              <Icon className="text-muted" />
              <ListText title={title}>
                <p>{placeTrail(each)}</p>
                <RouteSummary row={each} />
              </ListText>
              <StaleBadge stale={each.stale} />
            </>
          );
        }}
      </PagedList>
    </Drawer>
  );
}
