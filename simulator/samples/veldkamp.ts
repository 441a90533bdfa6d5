import type { TenantFile } from '../tenant-file';
import { anyoneLink, edits, file, folder, manages, OWNERS_ONLY, organisationLink, peopleLink, reads } from './content';
import { APP_ADMIN, Customer, daysFrom, GLOBAL_ADMIN, job, ownersOf } from './customer';

/** The showcase: a Dutch haulier that has shared freely for years, with a library that refuses. */
export function veldkampLogistiek(now: Date): TenantFile {
  const year = now.getUTCFullYear();
  const firm = new Customer({
    name: 'Veldkamp Logistiek',
    domain: 'veldkamplogistiek',
    mailDomain: 'veldkamp.example',
    language: 'nl',
    latencyMs: 280,
  });

  const marijke = firm.employee('Marijke Veldkamp', job('Algemeen directeur', 'Directie'));
  const joost = firm.employee('Joost van Dam', job('Financieel directeur', 'Directie'));
  const sanne = firm.employee('Sanne de Wit', job('HR-manager', 'Personeelszaken'));
  const yusuf = firm.employee('Yusuf Demir', job('Controller', 'Financiën', APP_ADMIN));
  const femke = firm.employee('Femke Hoekstra', job('Verkoopleider', 'Verkoop'));
  const ruben = firm.employee('Ruben Smeets', job('Hoofd planning', 'Planning'));
  const anouk = firm.employee('Anouk Verbeek', job('HR-adviseur', 'Personeelszaken'));
  const daan = firm.employee('Daan Kuipers', job('Systeembeheerder', 'ICT', GLOBAL_ADMIN));
  const kasia = firm.employee('Kasia Nowak', job('Magazijnchef', 'Planning'));
  const henk = firm.employee('Henk Brouwer', job('Vestigingsmanager', 'Zwolle', { enabled: false }));
  const bram = firm.employee('Bram Oosterhuis', job('Wagenparkbeheerder', 'Planning'));
  const accountant = firm.guest('Pieter Lammers', 'p.lammers@lammers-accountants.example');
  const customsAgent = firm.guest('Ingrid Maes', 'ingrid@maes-douane.example');
  const consultant = firm.guest('Tobias Krüger', 'tobias@routewerk.example');
  const doctor = 'visitor:bedrijfsarts@arbo-oost.example';

  const it = firm.group('Globale beheerder', [daan], { kind: 'role' });
  const board = firm.group('Directie', [marijke, joost]);
  const auditors = firm.group('Externe controle', [accountant]);
  const controllers = firm.group('Controllers', [yusuf, auditors]);
  const teamLeads = firm.group('Teamleiders', [ruben, kasia, femke]);
  const temps = firm.group('Uitzendkrachten piekseizoen', [], { deleted: true });
  const finance = firm.group('Financiën', [joost, yusuf], { kind: 'm365', owners: [joost] });
  const hr = firm.group('Personeelszaken', [sanne, anouk], { kind: 'm365', owners: [sanne] });
  const planning = firm.group('Planning', [ruben, kasia], { kind: 'm365', owners: [ruben] });
  const sales = firm.group('Verkoop', [femke, marijke], { kind: 'm365', owners: [femke] });
  const team = (group: string) => ({ owners: [ownersOf(group)], members: [group] });

  firm.site({
    path: '/sites/Financien',
    title: 'Financiën',
    ...team(finance),
    roles: [{ name: 'Goedkeuren', high: '432', low: '1011028991' }],
    lists: [
      firm.documents(8400, [
        folder(
          'Jaarrekeningen',
          [reads(controllers)],
          [
            file(`Jaarrekening ${year - 1} definitief.pdf`, organisationLink('View')),
            file(`Jaarrekening ${year} concept.xlsx`, peopleLink('Edit', accountant, marijke)),
            file('Managementletter.docx', reads(board)),
          ],
        ),
        folder(
          'Bank',
          [OWNERS_ONLY, edits(yusuf), manages(henk)],
          [file('Betaalbatch leveranciers.xml', anyoneLink('View')), file('Kredietovereenkomst.pdf', reads(board))],
        ),
        file(`Begroting ${year + 1}.xlsx`, organisationLink('Edit'), edits(teamLeads)),
        file('Debiteuren openstaand.xlsx', reads(sales), anyoneLink('View', { expires: daysFrom(now, -40) })),
      ]),
      { title: 'Inkoopfacturen', path: 'Inkoopfacturen', fillTo: 3100, shares: [[teamLeads, 'Goedkeuren']] },
    ],
  });

  firm.site({
    path: '/sites/HR',
    title: 'Personeelszaken',
    ...team(hr),
    lists: [
      firm.documents(2600, [
        folder(
          'Salarissen',
          [OWNERS_ONLY, edits(joost)],
          [
            file(`Salarisoverzicht ${year}.xlsx`, anyoneLink('Edit')),
            file('Bonusregeling directie.docx', reads('staff')),
            file('Loonjournaalposten.csv', reads(controllers)),
          ],
        ),
        folder(
          'Verzuim',
          [OWNERS_ONLY, peopleLink('Edit', doctor, anouk)],
          [file('Re-integratieplannen.docx', reads(teamLeads))],
        ),
        folder('Sollicitaties', [edits(ruben), manages(henk)], [file("Cv's chauffeurs.zip", organisationLink('View'))]),
        file('Personeelshandboek.pdf', reads('staff')),
      ]),
      {
        title: 'Verlofaanvragen',
        path: 'Lists/Verlofaanvragen',
        kind: 'list',
        fillTo: 640,
        shares: [edits(teamLeads)],
        entries: [file('Ouderschapsverlof', reads(yusuf)), file('Zorgverlof', reads(marijke))],
      },
    ],
  });

  const carriers = ['Baltrans', 'De Rooij Koeltransport', 'Nordfracht', 'Transportes Olmo', 'Van Gils & Zn'];
  firm.site({
    path: '/sites/Planning',
    title: 'Planning',
    ...team(planning),
    visitors: [sales],
    lists: [
      firm.documents(14200, [
        folder(
          'Charters',
          [],
          carriers.map((carrier) => {
            const dispatcher = `visitor:planning@${carrier.toLowerCase().replace(/[^a-z]+/g, '-')}.example`;
            return folder(carrier, [peopleLink('Edit', dispatcher)], [file('Tariefafspraken.xlsx', reads(finance))]);
          }),
        ),
        folder('Douane', [edits(customsAgent)], [file('Machtiging directe vertegenwoordiging.pdf', reads(joost))]),
        file('Weekrooster chauffeurs.xlsx', anyoneLink('View'), reads(temps)),
      ]),
    ],
    webs: [
      {
        path: 'Venlo',
        title: 'Magazijn Venlo',
        shares: [edits(temps), manages(kasia)],
        lists: [firm.documents(900, [file('Alarmcodes en sleutelplan.docx', reads('everyone'))])],
      },
    ],
  });

  const clients = ['Bloemhof Export', 'Kaasmakerij Terpstra', 'Meubelhuis Oost', 'Polder Pharma'];
  firm.site({
    path: '/sites/Verkoop',
    title: 'Verkoop',
    ...team(sales),
    lists: [
      firm.documents(4300, [
        folder(
          'Offertes',
          [reads(planning)],
          clients.map((client, index) =>
            file(`Offerte ${client}.pdf`, anyoneLink('View', { expires: daysFrom(now, 25 * index - 30) })),
          ),
        ),
        file('Marges per klant.xlsx', organisationLink('View', 'Flexible')),
        file('Tender Polder Pharma.docx', anyoneLink('Edit', { password: true }), peopleLink('View', joost)),
      ]),
    ],
  });

  firm.site({
    path: '/sites/Directie',
    title: 'Directie',
    owners: [marijke],
    members: [board],
    lists: [
      firm.documents(700, [
        folder('Notulen', [reads(sanne)], [file('Reorganisatie Venlo.docx', organisationLink('View'))]),
        folder('Overname Nordfracht', [OWNERS_ONLY, edits(controllers), manages(it)]),
      ]),
      { title: 'Aandeelhouders', path: 'Aandeelhouders', fillTo: 180, unreadable: true },
    ],
  });

  firm.site({
    path: '/teams/TMS-migratie',
    title: 'TMS-migratie',
    owners: [daan],
    members: [planning],
    lists: [
      firm.documents(1900, [
        folder('Testdata', [manages(consultant)], [file('Export klantenbestand.csv', anyoneLink('View'))]),
        file('Draaiboek livegang.docx', organisationLink('Edit'), [teamLeads, 'Restricted View']),
      ]),
    ],
  });

  firm.site({
    path: '/sites/Vestiging-Zwolle',
    title: 'Vestiging Zwolle',
    owners: [henk],
    lists: [
      firm.documents(400, [file('Huurcontract.pdf', reads(finance)), file('Inventaris.xlsx', anyoneLink('View'))]),
    ],
  });
  firm.site({
    path: '/sites/Wagenpark',
    title: 'Wagenpark',
    owners: [bram],
    members: [planning],
    lists: [firm.documents(500, [file('Tankpassen.xlsx', reads(finance))])],
  });
  firm.site({
    path: '/sites/Kwaliteit',
    title: 'Kwaliteit',
    owners: [kasia],
    visitors: ['staff'],
    lists: [firm.documents(1200, [])],
  });
  firm.site({
    path: '/',
    title: 'Intranet',
    owners: [it],
    visitors: ['staff'],
    lists: [
      { title: "Sitepagina's", path: 'SitePages', entries: [file('Home.aspx'), file('Nieuws.aspx', edits(anouk))] },
    ],
  });
  firm.site({ path: '/sites/appcatalog', title: 'Apps', owners: [it], appCatalog: true });

  firm.oneDrive(marijke, 2100, [
    file('Waardering onderneming.xlsx', peopleLink('View', accountant)),
    folder('Privé', [], [file('Kopie paspoort.pdf', anyoneLink('View'))]),
  ]);
  firm.oneDrive(femke, 3400, [
    folder('Beurs Transport & Logistiek', [anyoneLink('Edit')], [file('Leads.xlsx', edits(marijke))]),
    file('Klantpresentatie.pptx', organisationLink('View')),
  ]);
  firm.oneDrive(henk, 1500, [
    folder('Overdracht', [manages(ruben), peopleLink('Edit', 'visitor:henk@thuismail.example')]),
  ]);

  return firm.toFile();
}
