import type { Words } from '../../words';
import { type Content, html } from '../markup';
import { markBadges } from '../parts';
import type { MemberList, Members } from './listing';

export const MEMBER_LIMITS = {
  perList: 2000,
  /** After this many lines, each new list is cut to `short`. */
  newLines: 30_000,
  /** After this many, a list that is in the file already is referred to. */
  repeatedLines: 10_000,
  /** A list of this length is always written out. */
  short: 5,
};

/** A longer list scrolls by itself, so that it does not bury the rows after it. */
const MOST_LINES_UNSCROLLED = 25;

/** Writes the member lists of one listing, and keeps their size bounded however often a large group is used. */
export class MemberLists {
  private readonly written = new Map<string, MemberList & { id: string }>();
  private newLines = 0;
  private repeatedLines = 0;

  constructor(
    private readonly listingId: string,
    private readonly words: Words,
  ) {}

  async render(members: Members): Promise<Content> {
    const { perList, newLines, repeatedLines, short } = MEMBER_LIMITS;
    const known = this.written.get(members.key);
    if (known) {
      const { length } = known.rows;
      if (length > short && this.repeatedLines + length > repeatedLines)
        return html`<a class="same" href="#${known.id}">${this.words.t('html.members.same')}</a>`;
      this.repeatedLines += length;
      return html`<div class="members">${await this.lines(known, members)}</div>`;
    }

    const list = await members.load(this.newLines < newLines ? perList : short);
    const id = `${this.listingId}-members-${this.written.size}`;
    this.written.set(members.key, { ...list, id });
    this.newLines += list.rows.length;
    return html`<div class="members" id="${id}">${await this.lines(list, members)}</div>`;
  }

  private async lines({ rows, total, note }: MemberList, { whenEmpty }: Members) {
    const { t } = this.words;
    if (total === 0) return html`<p class="quiet">${whenEmpty}</p>`;
    const items: Content[] = [];
    for (const { name, detail, marks, members } of rows) {
      const nested = members && (await this.render(members));
      const count = members && this.written.get(members.key)?.total;
      const aside = count ? t('html.members.nested', { count }) : detail;
      items.push(
        html`<li><bdi>${name}</bdi>${aside && html` <bdi class="quiet">${aside}</bdi>`}${markBadges(marks)}${nested}</li>`,
      );
    }
    const left = total - rows.length;
    const notes = [left > 0 && t('html.cut.members', { left }), note];
    return html`<ul${rows.length > MOST_LINES_UNSCROLLED && html` class="long" tabindex="0"`}>${items}</ul>${notes.map((text) => text && html`<p class="cut">${text}</p>`)}`;
  }
}
