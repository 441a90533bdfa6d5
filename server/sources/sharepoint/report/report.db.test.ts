import { beforeAll, expect, test } from 'vitest';
import { LANGUAGES, type Language } from '@/server/i18n/languages';
import { loadReportContent } from '@/server/reports/content/load-report-content';
import { addCustomer } from '@/server/testing/customer';
import { testInstallation } from '@/server/testing/installation';
import { reportDays } from '@/server/testing/report-days';
import { ANN, BOB, file, GUEST, guid, library, sharedByLink, site, tenant } from '@/server/testing/tenant-parts';

const installation = testInstallation();
const { day, noonOf, specOf } = reportDays();

const GIA = 'user:gia_other.example#EXT#@acme.onmicrosoft.com';
const INVITED_ONCE = 'user:old_other.example#EXT#@acme.onmicrosoft.com';
const LEAVER = 'user:lee@acme.example';
const PARTNERS = `group:${guid(1)}`;

const people = (partners: string[]) => ({
  users: [
    ...(tenant([]).users ?? []),
    { upn: GIA.slice(5), name: 'Gia' },
    { upn: INVITED_ONCE.slice(5), name: 'Olaf' },
    { upn: LEAVER.slice(5), name: 'Lee', enabled: false },
  ],
  groups: [{ id: guid(1), name: 'Partners', members: partners }],
});

const hr = site(
  'hr',
  [
    library([
      sharedByLink(1, 'salaries.xlsx', { audience: 'anyone' }, 'Contribute'),
      sharedByLink(2, 'rota.xlsx', { audience: 'organization', expires: day(2) }),
      sharedByLink(3, 'offer.docx', { members: [GUEST] }),
      sharedByLink(4, 'old.docx', { members: [INVITED_ONCE], expires: '2020-01-01' }),
      file(5, 'handbook.pdf', ['staff', 'Read']),
      file(6, "it's <b>{odd}.txt", [BOB, 'Sign {here}']),
    ]),
  ],
  { admins: [ANN], roles: [{ name: 'Sign {here}', high: 0, low: 1 }] },
);
const intranet = site('intranet', [], {
  admins: [GUEST],
  groups: [{ title: 'Visitors', members: ['staff'] }],
  grants: [['site:Visitors', 'Read']],
});
const deals = site('deals', [library([file(1, 'bid.docx', [PARTNERS, 'Edit'])])], { admins: [LEAVER] });
const quiet = site('quiet', [], {
  admins: [ANN],
  groups: [{ title: 'Style Resource Readers', members: ['everyone'] }],
  grants: [['site:Style Resource Readers', 'Read']],
});

let customer: Awaited<ReturnType<typeof addCustomer>>;
const contentOf = (last: number, language: Language = 'en') =>
  loadReportContent(installation.db, specOf([customer], 1, last, { language }));

beforeAll(async () => {
  customer = await addCustomer(installation, tenant([hr, intranet, deals, quiet], people([GUEST, GIA, LEAVER])));
  noonOf(1);
  await customer.scan();
  noonOf(3);
  await customer.load(tenant([{ ...deals, title: 'Renamed' }, quiet], people([GIA])));
  await customer.scan();
  noonOf(4);
});

async function sectionOf(last: number) {
  const [section] = (await contentOf(last)).sources;
  return { figures: section?.figures.map(({ value }) => value), tables: section?.tables.map(({ rows }) => rows) };
}

test('the section counts what was shared then, by the members that groups had then', async () => {
  expect(await sectionOf(1)).toEqual({
    figures: [1, 2, 2, 1],
    tables: [
      [
        ['hr', 'In part', 1, 1, 1],
        ['intranet', 'Whole site', 0, 0, 1],
        ['deals', 'No', 0, 0, 2],
      ],
      [
        ['Anyone, without signing in', 1, 1, 1],
        ['Everyone in the organisation', 1, 0, 0],
        ['Specific people', 1, 0, 1],
      ],
      [
        ['Gus', 'gus@partner.example', 3],
        ['Gia', 'gia@other.example', 1],
      ],
    ],
  });
  // A link runs out whether or not a scan sees it.
  expect((await sectionOf(2)).figures).toEqual([1, 2, 2, 0]);
  expect(await sectionOf(3)).toEqual({
    figures: [0, 0, 1, 0],
    tables: [[['Renamed', 'No', 0, 0, 1]], [], [['Gia', 'gia@other.example', 1]]],
  });
});

test('each finding is one sentence, with roles, links and groups in plain words', async () => {
  const { open } = await contentOf(1);
  expect(open.rows.map(({ name, summary }) => `${name}: ${summary}`).sort()).toEqual([
    'bid.docx: The group Partners, which includes 2 guests, has “Edit” access to this file.',
    'deals: A disabled account still has access through the group Partners.',
    'deals: No active account is an owner or administrator of this site.',
    'deals: The disabled account Lee still has access.',
    'handbook.pdf: Everyone in the organisation has “Read” access to this file.',
    'intranet: Everyone in the organisation has “Read” access to the whole site, through the group Visitors.',
    'intranet: The guest Gus is an administrator of this site.',
    "it's <b>{odd}.txt: Bob has “Sign {here}” access to this file.",
    'offer.docx: A link for specific people, which includes a guest, gives “Read” access to this file.',
    'old.docx: A link for specific people gave “Read” access to this file, and has expired.',
    'rota.xlsx: A link for the whole organisation gives “Read” access to this file.',
    'salaries.xlsx: A link that anyone can use without signing in gives “Contribute” access to this file.',
  ]);
});

test.each([
  ['nl', 'De groep Partners, met daarin 2 gasten, heeft het recht ‘Bewerken’ op dit bestand.'],
  ['fr', 'Le groupe Partners, qui inclut 2 invités, dispose du droit «\u00a0Modification\u00a0» sur ce fichier.'],
] as const)('in %s no finding is left in English', async (language, sentence) => {
  const texts = async (each: Language) =>
    (await contentOf(1, each)).open.rows.flatMap(({ title, summary }) => [title, summary]);
  const [english, translated] = [await texts('en'), await texts(language)];
  expect(translated).toContain(sentence);
  expect(translated.filter((text) => english.includes(text))).toEqual([]);
});

test('a link is named by its audience, and by nothing that leads to it', async () => {
  for (const language of LANGUAGES) {
    const text = JSON.stringify(await contentOf(1, language));
    expect(text).toContain('salaries.xlsx');
    expect(text).not.toMatch(new RegExp(`SharingLinks|${guid(9001)}|/:\\w:/|guestaccess|undefined`, 'i'));
  }
});
