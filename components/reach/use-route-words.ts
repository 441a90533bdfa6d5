import { useTranslations } from 'next-intl';
import type { Holder, Step } from './types';

export function useRouteWords() {
  const t = useTranslations();

  function step({ name, audience, through, maybe_nested }: Step) {
    if (audience) return t(`deviations.link.names.${audience}`);
    if (through) return `${name} › ${through}`;
    return maybe_nested ? t('reach.maybeNested', { name }) : name;
  }

  const path = (steps: Step[]) => steps.map(step).join(' › ');
  const route = (of: Pick<Step, 'route'>) => t(`reach.routes.${of.route}`);

  return {
    step,
    path,
    route,
    /** To follow a role's name, which already says so if the route is that of a site admin. */
    how: (row: Pick<Holder, 'route' | 'path'>) =>
      [row.route !== 'site_admin' && route(row), path(row.path)].filter(Boolean).join(' · '),
    /** SharePoint names a link with two ids, so it goes by its audience. */
    holder: ({ name, link_audience }: Holder) => (link_audience ? t(`deviations.link.names.${link_audience}`) : name),
    merged: ({ places, routes }: NonNullable<Holder['merged']>) => t('reach.merged', { places, routes }),
    members({ people, guests }: { people: number; guests: number }) {
      const form = guests === 0 ? 'people' : guests === people ? 'guests' : 'peopleAndGuests';
      return t(`deviations.reach.${form}`, { people, guests });
    },
  };
}
