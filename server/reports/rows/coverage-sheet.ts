import type { Database } from '@/db/connect';
import type { SiteState } from '@/server/dashboard/vocabulary';
import type { Cell, Sheet, Tone } from '@/server/spreadsheets/sheet';
import { listPlaces, reasonOf } from '../content/places';
import type { ReportSpec } from '../report-spec';
import type { Words } from '../words';

const WIDTHS = { customer: 28, address: 60, title: 32, state: 20, reason: 100 };

const TONES: Record<SiteState, Tone> = {
  whole: 'green',
  partial: 'amber',
  outdated: 'amber',
  unread: 'red',
  skipped: 'blue',
};

/** Every place, after what went unread of its customer and has no address. */
export function coverageSheet(
  db: Database,
  spec: ReportSpec,
  words: Words,
  customers: { id: string; name: string; gaps: string[] }[],
): Sheet {
  const { t } = words;
  const stateCell = (state: SiteState) => ({ text: t(`content.sheets.coverage.states.${state}`), tone: TONES[state] });

  async function* rows(): AsyncGenerator<Cell[]> {
    for (const customer of customers) {
      for (const gap of customer.gaps) yield [customer.name, null, null, stateCell('unread'), gap];
      for (const place of await listPlaces(db, { ...spec, customers: [customer] }).execute()) {
        const reason = place.state === 'whole' ? null : reasonOf(place, words);
        yield [customer.name, place.address, place.title, stateCell(place.state), reason];
      }
    }
  }

  return {
    name: t('content.sheets.coverage.name'),
    columns: (Object.keys(WIDTHS) as (keyof typeof WIDTHS)[]).map((column) => ({
      header: t(`content.sheets.coverage.columns.${column}`),
      width: WIDTHS[column],
    })),
    rows: rows(),
  };
}
