import type { TenantFile } from '../tenant-file';
import { anyoneLink, edits, file, folder, manages, OWNERS_ONLY, organisationLink, peopleLink, reads } from './content';
import { APP_ADMIN, Customer, daysFrom, GLOBAL_ADMIN, job, ownersOf } from './customer';

/** A Belgian law firm that walls off each case, and then shares it with the client. */
export function delvauxLemaire(now: Date): TenantFile {
  const year = now.getUTCFullYear();
  const firm = new Customer({
    name: 'Delvaux & Lemaire Avocats',
    domain: 'delvauxlemaire',
    mailDomain: 'delvaux-lemaire.example',
    language: 'fr',
    latencyMs: 260,
  });

  const helene = firm.employee('Hélène Delvaux', job('Avocate associée', 'Contentieux', GLOBAL_ADMIN));
  const benoit = firm.employee('Benoît Lemaire', job('Avocat associé', 'Droit des sociétés'));
  const ines = firm.employee('Inès Benali', job('Avocate', 'Contentieux'));
  const francois = firm.employee('François Wauters', job('Avocat', 'Droit des sociétés'));
  const chloe = firm.employee('Chloé Dumont', job('Avocate stagiaire', 'Contentieux'));
  const martine = firm.employee('Martine Collard', job('Responsable administrative', 'Secrétariat', APP_ADMIN));
  const loic = firm.employee('Loïc Renard', job('Avocat', 'Contentieux', { enabled: false }));
  const translator = firm.guest('Els Vermeulen', 'els@vermeulen-vertalingen.example');
  const bookkeeper = firm.guest('Marc Hubin', 'm.hubin@fiduciaire-hubin.example');

  const partners = firm.group('Associés', [helene, benoit]);
  const providers = firm.group('Prestataires', [translator]);
  const office = firm.group('Secrétariat', [martine, providers]);
  const trainees = firm.group(`Stagiaires ${year - 2}`, [], { deleted: true });
  const litigation = firm.group('Contentieux', [helene, ines, chloe], { kind: 'm365', owners: [helene] });
  const corporate = firm.group('Droit des sociétés', [benoit, francois], { kind: 'm365', owners: [benoit] });

  const caseFolder = (number: number, client: string, lawyer: string, contact: string) =>
    folder(
      `${year}-0${number} ${client}`,
      [OWNERS_ONLY, edits(lawyer)],
      [
        folder('Pièces du client', [peopleLink('Edit', `visitor:${contact}`)], [file('Inventaire.xlsx')]),
        file("Note d'honoraires.pdf", reads(martine)),
      ],
    );

  firm.site({
    path: '/sites/contentieux',
    title: 'Contentieux',
    owners: [ownersOf(litigation)],
    members: [litigation],
    lists: [
      firm.documents(16500, [
        folder(
          'Dossiers',
          [],
          [
            caseFolder(112, 'Brasserie du Condroz', ines, 'direction@condroz.example'),
            caseFolder(127, 'Succession Gilson', chloe, 'anne.gilson@courrier.example'),
            caseFolder(133, 'Transports Meunier', ines, 'juridique@meunier.example'),
            caseFolder(148, 'Copropriété Les Tilleuls', loic, 'syndic@tilleuls.example'),
            caseFolder(156, 'Clinique Sainte-Aude', chloe, 'direction@sainte-aude.example'),
          ],
        ),
        folder('Traductions', [edits(office)], [file("Rapport d'expertise médicale.pdf", anyoneLink('View'))]),
        file('Calendrier des audiences.xlsx', organisationLink('Edit'), reads(trainees)),
      ]),
    ],
    webs: [
      {
        path: 'archives',
        title: 'Archives',
        shares: [manages(martine), reads(trainees)],
        lists: [firm.documents(5200, [file('Liste des dossiers clôturés.xlsx', organisationLink('View'))])],
      },
    ],
  });

  firm.site({
    path: '/sites/societes',
    title: 'Droit des sociétés',
    owners: [ownersOf(corporate)],
    members: [corporate],
    lists: [
      firm.documents(9800, [
        caseFolder(204, 'Ateliers Pirotte', francois, 'cfo@pirotte.example'),
        caseFolder(219, 'Verreries de la Sambre', francois, 'ceo@verreries-sambre.example'),
        folder(
          'Data room Projet Héron',
          [anyoneLink('View', { password: true, expires: daysFrom(now, 21) })],
          [
            file("Pacte d'actionnaires.docx", peopleLink('Edit', helene, ines)),
            file("Lettre d'intention.pdf", anyoneLink('View', { expires: daysFrom(now, -12) })),
          ],
        ),
      ]),
      { title: 'Modèles', path: 'Modeles', fillTo: 340, shares: [reads('staff'), manages(loic)] },
    ],
  });

  firm.site({
    path: '/sites/comptabilite',
    title: 'Comptabilité',
    owners: [partners],
    members: [martine],
    lists: [
      firm.documents(6100, [
        folder(
          'Compte de tiers',
          [edits(bookkeeper)],
          [file(`Relevés ${year}.xlsx`, organisationLink('View', 'Flexible'))],
        ),
        file('Prestations à facturer.xlsx', edits(litigation), edits(corporate)),
      ]),
    ],
  });

  firm.site({
    path: '/sites/associes',
    title: 'Associés',
    owners: [partners],
    lists: [
      firm.documents(800, [
        file('Répartition des bénéfices.xlsx', reads(office)),
        file('Évaluations des collaborateurs.docx', peopleLink('View', martine)),
      ]),
    ],
  });

  firm.site({
    path: '/sites/extranet',
    title: 'Ancien extranet',
    owners: [martine],
    lists: [
      firm.documents(300, [
        folder('Dépôt clients', [anyoneLink('Edit')]),
        file('Liste des clients.xlsx', reads('everyone'), reads(bookkeeper)),
      ]),
    ],
  });

  firm.site({
    path: '/',
    title: 'Intranet',
    owners: [partners],
    visitors: ['staff'],
    lists: [firm.documents(150, [])],
  });
  firm.site({ path: '/sites/appcatalog', title: 'Applications', owners: [benoit], appCatalog: true });

  firm.oneDrive(helene, 4700, [file('Conclusions de synthèse.docx', peopleLink('Edit', ines, translator))]);
  firm.oneDrive(francois, 2900, [
    folder('Scans', [anyoneLink('Edit')]),
    file('Formation RGPD.pptx', organisationLink('View')),
  ]);
  firm.oneDrive(loic, 1800, [folder('Dossiers en cours', [manages(chloe), reads('everyone')])]);

  return firm.toFile();
}
