import type { Detail } from '@/server/findings/check';
import type { Description } from '@/server/findings/past-descriptions';
import type { FindingWording } from '@/server/reports/content/source-report';
import type { Words } from '@/server/reports/words';
import { wordRole } from './word-role';

/** A finding in one sentence, from its detail. Where an older finding lacks a field, the sentence says less. */

const quotedRole = (name: string, words: Words) =>
  words.t('content.sharepoint.quoted', { name: wordRole(name, words) });

type Sentence = (detail: Detail, words: Words) => string;

const SENTENCES: Record<string, Sentence> = {
  'sharepoint.added-permission'(detail, words) {
    const { t } = words;
    const guests = Number(detail.guest_count ?? 0);
    const parts = {
      including: t('content.sharepoint.including', { reaches: String(detail.reaches), guests }),
      role: quotedRole(String(detail.role_name), words),
      object: t('content.sharepoint.object', { type: String(detail.object_type) }),
    };
    if (detail.link_audience) {
      const link = t('content.sharepoint.link', { audience: String(detail.link_audience) });
      return detail.link_expired
        ? t('content.sharepoint.expiredLinkGave', { ...parts, link })
        : t('content.sharepoint.linkGives', { ...parts, link });
    }
    const who = t('content.sharepoint.who', {
      kind: String(detail.principal_kind),
      name: String(detail.principal_name),
    });
    return t('content.sharepoint.has', { ...parts, who });
  },

  'sharepoint.everyone-at-root'({ claim_kind, rights, principal_kind, principal_name }, words) {
    const roles = typeof rights === 'string' ? rights.split(', ').map((role) => quotedRole(role, words)) : [];
    return words.t('content.sharepoint.everyoneAtRoot', {
      claim: String(claim_kind ?? principal_kind),
      count: roles.length,
      roles: new Intl.ListFormat(words.locale).format(roles),
      holder: String(principal_kind),
      group: String(principal_name),
    });
  },

  'sharepoint.guest-owner': ({ principal_name, position, through }, { t }) =>
    t('content.sharepoint.guestOwner', {
      name: String(principal_name),
      position: String(position),
      indirect: String(Boolean(through)),
      group: String(through),
    }),

  'sharepoint.inactive-access': ({ inactive, principal_name, disabled_count }, { t }) =>
    t('content.sharepoint.inactiveAccess', {
      inactive: String(inactive),
      name: String(principal_name),
      count: Number(disabled_count ?? 0),
    }),

  'sharepoint.no-active-owner': (_, { t }) => t('content.sharepoint.noActiveOwner'),
};

function nameOf({ subject, place, place_title }: Description, { t }: Words) {
  if (subject === place && place_title) return place_title;
  const [parent = '', last = subject] = subject.split('/').slice(-2);
  // A list item has no name in its address, only its number.
  const item = /^(\d+)_\.000$/.exec(last)?.[1];
  return item ? t('content.sharepoint.listItem', { item, list: parent }) : last;
}

export const wordFinding: FindingWording = (finding, words) => ({
  name: nameOf(finding, words),
  summary: SENTENCES[finding.check_id]?.(finding.detail, words) ?? finding.summary,
});
