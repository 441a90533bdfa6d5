import { type Place, placeName, placeTrail } from './place';

/** A place in one line of a row that is about something else. Where room is short, the trail gives way to the name. */
export function PlaceLine({ place, before }: { place: Place; before?: string }) {
  const isSite = place.object_url === place.site_url;
  const lead = [before, !isSite && placeTrail(place)].filter(Boolean).join(' · ');
  return (
    <span title={place.object_url} className="flex text-muted text-xs">
      <span className="truncate">{lead}</span>
      {lead && <span className="whitespace-pre">{isSite ? ' · ' : ' › '}</span>}
      <span className="max-w-4/5 shrink-0 truncate text-ink">{placeName(place)}</span>
    </span>
  );
}
