import { AppWindow } from 'lucide-react';
import type { ReactNode } from 'react';
import { OBJECT_ICONS } from '@/components/deviations/icons';
import { CellNote } from '@/components/ui/table/row';
import { type Place, placeTrail } from './place';

export const PLACE_ICONS = { ...OBJECT_ICONS, site: AppWindow };

interface PlaceCellProps {
  place: Place & { object_type: keyof typeof PLACE_ICONS };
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
