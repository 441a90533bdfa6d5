import { RISKS } from '@/server/scans/vocabulary';
import { RISK_CELLS } from '@/server/spreadsheets/risk-cells';
import type { Cell, Sheet } from '@/server/spreadsheets/sheet';
import { LINK_NAMES } from '../results/export-wording';
import type { Change, State, UnreadSite } from './schemas';
import type { ChangeKind, ChangeNote, ChangeSubject, Shortfall } from './vocabulary';

const KINDS: Record<ChangeKind, string> = {
  added: 'Added',
  removed: 'Removed',
  changed: 'Changed',
  swallowed: 'Swallowed (access remains)',
  uncovered: 'Uncovered (access is not new)',
  first_read: 'First read',
};

const SUBJECTS: Record<ChangeSubject, string> = {
  deviation: 'Deviation',
  link: 'Link settings',
  link_member: 'Link recipient',
  root_grant: 'Grant at the root',
  site_admin: 'Site admin',
  group_member: 'SharePoint group member',
  directory_member: 'Directory group member',
  site: 'Site',
};

const NOTES: Record<ChangeNote, string> = {
  object_deleted: 'The object was deleted.',
  group_deleted: 'The group was deleted.',
  unread_before: 'This part of the site had not been read at the start, so the grant may be older.',
};

const SHORTFALLS: Record<Shortfall, string> = {
  partial: 'Partly read',
  unread: 'Not read',
  left_out: 'Not in the scan',
};

function stateText(state: State | null) {
  if (!state) return null;
  const { url, title, role, risk, through, audience, rights, deviations } = state;
  const either = (flag: boolean | null | undefined, yes: string, no: string) => flag !== undefined && (flag ? yes : no);
  const parts = [
    url,
    title,
    role,
    risk && `${risk} risk`,
    through && `Through ${through}`,
    audience && LINK_NAMES[audience],
    rights && `Can ${rights}`,
    either(state.blocks_download, 'No download', 'Download allowed'),
    either(state.requires_password, 'Password', 'No password'),
    state.expires_at !== undefined && (state.expires_at ? `Expires ${state.expires_at}` : 'Never expires'),
    deviations && `Deviations: ${RISKS.map((each) => `${deviations[each]} ${each}`).join(', ')}`,
  ];
  return parts.filter(Boolean).join('; ') || 'Present';
}

function sheet<Row>(
  name: string,
  rows: Row[],
  columns: Record<string, [width: number, cell: (row: Row) => Cell]>,
): Sheet {
  async function* cells() {
    for (const row of rows) yield Object.values(columns).map(([, cell]) => cell(row));
  }
  return { name, columns: Object.entries(columns).map(([header, [width]]) => ({ header, width })), rows: cells() };
}

export const changesSheet = (changes: Change[]) =>
  sheet('Changes', changes, {
    Seen: [20, ({ seen_at }) => seen_at],
    Change: [26, ({ kind }) => KINDS[kind]],
    What: [24, ({ subject }) => SUBJECTS[subject]],
    Risk: [10, ({ risk }) => risk && RISK_CELLS[risk]],
    Site: [44, ({ site_url }) => site_url],
    Object: [60, ({ object }) => object?.url ?? null],
    Group: [28, ({ group_name }) => group_name],
    Who: [30, ({ principal: who }) => who && (who.link_audience ? LINK_NAMES[who.link_audience] : who.name)],
    Login: [40, ({ principal }) => principal?.login ?? null],
    Before: [40, ({ before }) => stateText(before)],
    After: [40, ({ after }) => stateText(after)],
    Note: [40, ({ note }) => note && NOTES[note]],
  });

const shortfallText = (side: UnreadSite['to']) =>
  side && [SHORTFALLS[side.state], side.message].filter(Boolean).join(': ');

export const unreadSitesSheet = (sites: UnreadSite[]) =>
  sheet('Sites not read', sites, {
    Site: [50, ({ site_url }) => site_url],
    Title: [30, ({ site_title }) => site_title],
    'At the start': [60, ({ from }) => shortfallText(from)],
    'At the end': [60, ({ to }) => shortfallText(to)],
  });
