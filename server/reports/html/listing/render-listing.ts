import { RISKS } from '@/server/scans/vocabulary';
import type { Words } from '../../words';
import { type Content, html } from '../markup';
import {
  cutNote,
  emptyNote,
  markBadges,
  notice,
  severityBadge,
  TABLE_END,
  tableRow,
  tableStart,
  twoLines,
} from '../parts';
import type { Block, Label, Listing, Party, Row } from './listing';
import { MemberLists } from './member-lists';

/** A longer listing starts as an overview of its blocks. */
const MOST_ROWS_UNFOLDED = 100;

/** `id` must be the listing's own within the file. */
export async function* renderListing(id: string, listing: Listing, words: Words): AsyncGenerator<Content> {
  const { t } = words;
  const { introduction, caveat, whenEmpty, headers, total, mergedTotal, shown, blocks } = listing;
  yield html`<p>${introduction}</p>${caveat && notice([caveat])}`;
  if (total === 0) {
    yield emptyNote(whenEmpty);
    return;
  }

  const left = (mergedTotal ?? total) - shown;
  const isLong = shown > MOST_ROWS_UNFOLDED;
  const tally =
    mergedTotal === null
      ? t('html.listing.rows', { count: total })
      : t('html.listing.merged', { before: total, after: mergedTotal });
  yield html`<div class="listing${isLong && ' long'}"><p class="name">${tally}</p>
    ${left > 0 && notice([t('html.cut.listing', { shown, left })])}${tools(words)}`;

  const columns = [
    { header: headers.place, width: 5 },
    { header: headers.party, width: 6 },
    { header: headers.role, width: 2 },
    ...(headers.severity ? [{ header: headers.severity, width: 1.8 }] : []),
  ];
  const lists = new MemberLists(id, words);
  for await (const block of blocks) {
    yield html`<details class="block"${!isLong && html` open`}>${heading(block, words)}${tableStart(columns)}`;
    for (const row of block.rows) {
      yield tableRow(columns, [
        placeCell(row, words),
        await partyCell(row.party, lists),
        html`${row.role}${row.merged?.otherRoles && html`<small>${row.merged.otherRoles}</small>`}`,
        row.severity && severityBadge(words, row.severity),
      ]);
    }
    yield html`${TABLE_END}${cutNote(words, block)}</details>`;
  }
  yield html`</div>`;
}

/** Hidden until the script, which they need, has run. */
const tools = ({ t }: Words) => html`<div class="tools" hidden>
  <input type="search" aria-label="${t('html.listing.filter')}" placeholder="${t('html.listing.filter')}">
  <span role="status" data-label="${t('html.listing.matches')}"></span>
  <button type="button" value="open">${t('html.listing.expandAll')}</button>
  <button type="button" value="close">${t('html.listing.collapseAll')}</button>
</div>`;

function heading({ title, address, marks, severities, total }: Block, words: Words) {
  const counts = RISKS.map(
    (risk) => severities && severities[risk] > 0 && severityBadge(words, risk, words.number(severities[risk])),
  );
  return html`<summary><span class="title">${twoLines(title, title !== address && address, marks)}</span>
    ${counts}<span class="count">${words.t('html.listing.rowCount', { count: total })}</span></summary>`;
}

const label = ({ name, detail, marks }: Label) => twoLines(name, detail, marks);

const opening = ({ name, detail, marks }: Label, count: string, inside: Content) =>
  html`<details class="group"><summary><bdi class="name">${name}</bdi> <span class="count">${count}</span>${markBadges(marks)}
    ${detail && html`<small>${detail}</small>`}</summary>${inside}</details>`;

function placeCell({ place, merged }: Row, words: Words) {
  if (!merged) return label(place);
  const items = merged.rows.map((each) => html`<li>${label(each)}</li>`);
  return opening(place, merged.summary, html`<div class="members"><ul>${items}</ul>${cutNote(words, merged)}</div>`);
}

const partyCell = async (party: Party, lists: MemberLists) =>
  party.members ? opening(party, party.members.summary, await lists.render(party.members)) : label(party);
