import type { Grant, Language, SiteFile, WebFile } from '../tenant-file';
import { applyShares, type Entry, type ListDraft, type Share, writeList } from './content';

interface WebDraft {
  path: string;
  title: string;
  shares?: Share[];
  lists?: ListDraft[];
}

export interface SiteDraft extends Omit<WebDraft, 'shares'>, Pick<SiteFile, 'state' | 'appCatalog' | 'roles'> {
  owners: string[];
  members?: string[];
  visitors?: string[];
  /** Site groups beyond the standard three, with their role at the root. */
  moreGroups?: { title: string; members: string[]; role: string }[];
  webs?: WebDraft[];
}

const WORDS: Record<Language, { groups: [string, string, string]; documents: string; documentsPath: string }> = {
  en: { groups: ['% Owners', '% Members', '% Visitors'], documents: 'Documents', documentsPath: 'Shared Documents' },
  nl: {
    groups: ['Eigenaren van %', 'Leden van %', 'Bezoekers van %'],
    documents: 'Documenten',
    documentsPath: 'Gedeelde documenten',
  },
  fr: {
    groups: ['% - Propriétaires', '% - Membres', '% - Visiteurs'],
    documents: 'Documents',
    documentsPath: 'Documents partages',
  },
};

/** The library that every site starts with. */
export function documentLibrary(language: Language, fillTo: number, entries: Entry[]): ListDraft {
  const { documents, documentsPath } = WORDS[language];
  return { title: documents, path: documentsPath, fillTo, entries };
}

export function writeSite(
  { owners, members = [], visitors = [], moreGroups = [], lists, webs = [], ...site }: SiteDraft,
  { domain, language }: { domain: string; language: Language },
): SiteFile {
  const [ownerTitle, memberTitle, visitorTitle] = WORDS[language].groups;
  const groups = [
    { title: ownerTitle.replace('%', site.title), members: owners, role: 'Full Control' },
    { title: memberTitle.replace('%', site.title), members, role: 'Edit' },
    { title: visitorTitle.replace('%', site.title), members: visitors, role: 'Read' },
    ...moreGroups,
  ];
  const grants = groups.map(({ title, role }): Grant => [`site:${title}`, role]);
  return {
    ...site,
    admins: owners,
    groups: groups.map(({ title, members }) => ({ title, members })),
    grants,
    lists: lists?.map((list) => writeList(list, grants, domain + site.path)),
    webs: webs.map((web) => writeWeb(web, grants, domain + site.path)),
  };
}

function writeWeb({ shares = [], lists, ...web }: WebDraft, inherited: Grant[], sitePlace: string): WebFile {
  const place = `${sitePlace}/${web.path}`;
  const { grants } = applyShares(inherited, shares, place);
  return { ...web, grants, lists: lists?.map((list) => writeList(list, grants ?? inherited, place)) };
}
