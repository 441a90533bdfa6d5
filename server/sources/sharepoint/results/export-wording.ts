import type { z } from 'zod';
import { RISK_CELLS } from '@/server/spreadsheets/risk-cells';
import type { Cell } from '@/server/spreadsheets/sheet';
import type { LinkAudience } from '../vocabulary';
import type { deviationSchema, Member } from './schemas';

type Deviation = z.input<typeof deviationSchema>;

export const riskCell = ({ risk, link }: Deviation): Cell =>
  risk === 'low' && link?.audience === 'organization' ? { ...RISK_CELLS.low, tone: 'blue' } : RISK_CELLS[risk];

export const LINK_NAMES: Record<LinkAudience, string> = {
  anyone: 'Link for anyone',
  organization: 'Link for the organisation',
  people: 'Link for specific people',
  unknown: 'Link with an unknown audience',
};

const withAddress = (name: string, email: string | null) => (email && email !== name ? `${name} <${email}>` : name);

export function principalText({ link, principal_name, principal_kind, principal_email }: Deviation) {
  if (!link)
    return withAddress(
      principal_name,
      principal_kind === 'user' || principal_kind === 'guest' ? principal_email : null,
    );
  const notes = [link.expired && 'expired', link.requires_password && 'password'].filter(Boolean);
  return `${[LINK_NAMES[link.audience], ...notes].join(', ')} (${principal_name})`;
}

function memberText({ name, email, login, kind, enabled, state }: Member) {
  if (state === 'deleted') return `${name} (deleted group)`;
  if (state === 'unread') return `${name} (members could not be read)`;
  const notes = [kind === 'guest' && 'guest', enabled === false && 'disabled'].filter(Boolean);
  const address = email ?? (kind === 'user' ? (login?.split('|').at(-1) ?? null) : null);
  return withAddress(name, address) + (notes.length > 0 ? ` (${notes.join(', ')})` : '');
}

const AUDIENCE_NOTES: Partial<Record<LinkAudience, string>> = {
  anyone: '(public link)',
  organization: '(anyone in the organisation with the link)',
};

export function membersText({ link }: Deviation, members: Member[]) {
  const notes = [link && AUDIENCE_NOTES[link.audience], link?.problem && '(link details could not be read)'];
  const named = members.filter(({ kind }) => !(link && kind === 'anonymous')).map(memberText);
  return [...notes.filter(Boolean), ...named].join('; ') || '(no members)';
}
