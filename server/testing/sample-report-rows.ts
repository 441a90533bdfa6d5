import type { Cut, Place, ReportedFinding, SourceSection } from '../reports/content/report-content';
import type { Risk } from '../scans/vocabulary';

/** What the samples in `sample-report-content.ts` are made of. */

export const CUSTOMER = 'Harbour Bakery';
export const HOST = 'https://harbour.sharepoint.com';

const SITES = ['Finance', 'Projects', 'People', 'Sales', 'Board', 'Marketing', 'Operations'];
const FILES = ['salaries.xlsx', 'Budget 2026.xlsx', 'Supplier contracts', 'Minutes of 12 March.docx', 'Recipes'];

export const CHECKS = {
  added: {
    id: 'sharepoint.added-permission',
    title: 'Access beyond the site’s root',
    why: 'Whoever reviews the site’s members does not see this access, so it outlives its reason. Search and Copilot show the content to everyone who has it.',
    fix: 'Delete the link, remove the grant, or let the object inherit again. If the access is meant, accept the finding.',
  },
  guest: {
    id: 'sharepoint.guest-owner',
    title: 'A guest runs a site',
    why: 'Someone outside the organisation can open all of the site and decide who else may.',
    fix: 'Remove the guest from the site’s administrators or owners, and give them only the access that they need.',
  },
};

const SUMMARIES: Record<Risk, string> = {
  critical: 'Anyone who has the link can open this, without signing in.',
  high: 'The guest mia@auditors.example can edit this.',
  medium: 'Tom de Wit can decide who may open this.',
  low: 'The group Sales Members can read this.',
};

/** `count` rows, of `total`. */
export const cut = <Row>(count: number, row: (index: number) => Row, total = count): Cut<Row> => ({
  rows: Array.from({ length: count }, (_, index) => row(index)),
  total,
});

export const none = () => ({ rows: [], total: 0 });

export function place(index: number, customer = CUSTOMER): Place {
  const round = Math.floor(index / SITES.length);
  const title = `${SITES[index % SITES.length]}${round ? ` ${round + 1}` : ''}`;
  return { customer, title, address: `${HOST}/sites/${title.toLowerCase().replace(' ', '-')}` };
}

export function finding(index: number, severity: Risk, customer = CUSTOMER): ReportedFinding {
  const site = place(index, customer);
  const name = FILES[index % FILES.length] ?? '';
  const common = { customer, severity, place: site.title, openedAt: new Date(Date.UTC(2026, 2, 1 + (index % 28), 9)) };
  if (severity === 'high' && index % 4 === 3) {
    const summary = 'The guest mia@auditors.example is an owner of this site.';
    const { id: checkId, title } = CHECKS.guest;
    return { ...common, checkId, title, name: site.title ?? '', subject: site.address, summary, rechecked: true };
  }
  const subject = `${site.address}/Shared Documents/${name}`;
  const { id: checkId, title } = CHECKS.added;
  return { ...common, checkId, title, name, subject, summary: SUMMARIES[severity], rechecked: index !== 4 };
}

export function explained(found: ReportedFinding) {
  const { why, fix } = found.checkId === CHECKS.guest.id ? CHECKS.guest : CHECKS.added;
  return { ...found, why, fix };
}

export const sharing = (rows: number, total = rows): SourceSection => ({
  key: 'sharepoint',
  title: 'Sharing in SharePoint',
  introduction: 'Links and grants that give someone more than the site itself does.',
  figures: [
    { label: 'Links that anyone can use', value: Math.ceil(total / 3), severity: 'critical' },
    { label: 'Guests with access', value: total, severity: 'high' },
    { label: 'Links for the whole organisation', value: total * 2 },
  ],
  tables: [
    {
      title: 'Sites with the most findings',
      whenEmpty: 'No site has an open finding.',
      columns: [
        { header: 'Site', width: 0.65 },
        { header: 'Worst', width: 0.2 },
        { header: 'Findings', width: 0.15, numeric: true },
      ],
      ...cut(
        rows,
        (index) => [place(index).address, { severity: index < 2 ? 'critical' : 'high' }, total - index],
        total,
      ),
    },
  ],
});
