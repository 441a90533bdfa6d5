import { manages, reads } from '../content';
import { discard, inherit, revoke, unlink } from './content-edits';
import { daysAgo, type Story } from './story';
import { deleteSite, leave } from './tenant-edits';

/** Steadily better: the firm works through its findings, the worst first. */
export function delvauxStory(now: Date): Story {
  const year = now.getUTCFullYear();
  return [
    daysAgo(81, unlink("Contentieux > Rapport d'expertise médicale.pdf", 'anyone')),
    daysAgo(72, discard('François Wauters > Scans'), revoke('Loïc Renard > Dossiers en cours', reads('everyone'))),
    // The translator leaves the group through which she read the partners' profit shares.
    daysAgo(63, leave('Prestataires', 'Secrétariat'), revoke('Droit des sociétés > Modèles', reads('staff'))),
    // Closed cases are deleted, or at least no longer shared with the client.
    daysAgo(54, discard(`Contentieux > ${year}-0112 Brasserie du Condroz`)),
    daysAgo(
      45,
      unlink(`Contentieux > ${year}-0127 Succession Gilson > Pièces du client`, 'people'),
      inherit('Contentieux > Calendrier des audiences.xlsx'),
    ),
    daysAgo(37, deleteSite('Ancien extranet')),
    daysAgo(
      29,
      revoke('Droit des sociétés > Modèles', manages('Loïc Renard')),
      revoke('Contentieux > Archives', manages('Martine Collard')),
    ),
    daysAgo(
      21,
      inherit('Associés > Répartition des bénéfices.xlsx'),
      inherit('Comptabilité > Prestations à facturer.xlsx'),
    ),
    daysAgo(14, unlink(`Droit des sociétés > ${year}-0204 Ateliers Pirotte > Pièces du client`, 'people')),
    daysAgo(9, unlink("Droit des sociétés > Lettre d'intention.pdf", 'anyone')),
    daysAgo(5, unlink(`Contentieux > ${year}-0133 Transports Meunier > Pièces du client`, 'people')),
    daysAgo(0, inherit('Hélène Delvaux > Conclusions de synthèse.docx')),
  ];
}
