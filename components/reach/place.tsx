import { AppWindow } from 'lucide-react';
import type { ReactNode } from 'react';
import { OBJECT_ICONS } from '@/components/deviations/icons';
import { siteName, sitePath } from '@/components/targets/target';
import { CellNote } from '@/components/ui/table/row';
import type { Place } from './types';

export const PLACE_ICONS = { ...OBJECT_ICONS, site: AppWindow };

export const placeName = ({ site_url, site_title, object_url }: Omit<Place, 'object_type'>) =>
  object_url === site_url ? siteName(site_url, site_title) : object_url.slice(object_url.lastIndexOf('/') + 1);

/** Where an object lies: its site and folders. For a site, its address. */
export function placeTrail({ site_url, site_title, object_url }: Omit<Place, 'object_type'>) {
  if (object_url === site_url) return sitePath(site_url);
  const folders = object_url.slice(site_url.length, object_url.lastIndexOf('/'));
  return siteName(site_url, site_title) + folders.replaceAll('/', ' › ');
}

interface PlaceCellProps {
  place: Place;
  /** What the columns say that a narrow table leaves out. */
  summary?: ReactNode;
  /** The place's name, as what opens the row, and any badges. */
  children: ReactNode;
}

export function PlaceCell({ place, summary, children }: PlaceCellProps) {
  const Icon = PLACE_ICONS[place.object_type];
  return (
    <div className="flex items-center gap-2.5">
      <Icon className="@xl:block hidden text-muted" />
      <div className="min-w-0">
        <div className="flex items-center gap-2">{children}</div>
        <CellNote title={place.object_url}>{placeTrail(place)}</CellNote>
        {summary && <CellNote className="@xl:hidden whitespace-normal text-ink">{summary}</CellNote>}
      </div>
    </div>
  );
}
