import { anyoneLink, edits, organisationLink, peopleLink, reads } from '../content';
import { daysFrom } from '../customer';
import { discard, rename, revoke, share, unlink, upload } from './content-edits';
import { daysAgo, type Story } from './story';
import { deleteAccount, join, leave, lockSite, makeAdmin, openSite } from './tenant-edits';

/** Up and down: a busy season, a clean-up that does not last, and a bad last week. */
export const veldkampStory = (now: Date): Story => [
  // The busy season starts, and planners share whatever gets a lorry moving.
  daysAgo(
    81,
    upload(
      'Planning > Documenten',
      'Ritplanning piekseizoen.xlsx',
      anyoneLink('Edit', { expires: daysFrom(now, -50) }),
    ),
    upload('Planning > Documenten', 'Laadlijsten.xlsx', anyoneLink('View'), organisationLink('Edit')),
    share('Planning > Charters', edits('Verkoop')),
  ),
  daysAgo(
    72,
    upload('Planning > Douane', 'Invoeraangiften.zip', anyoneLink('View')),
    share('Financiën > Inkoopfacturen', edits('Bram Oosterhuis')),
    share('Financiën > Kredietovereenkomst.pdf', reads('Bram Oosterhuis')),
  ),
  // The consultant joins a group, and with that reaches all that the team leads can.
  daysAgo(63, join('Tobias Krüger', 'Teamleiders'), makeAdmin('Tobias Krüger', 'TMS-migratie')),
  // IT cleans up after the auditor's visit.
  daysAgo(
    54,
    unlink('Planning > Laadlijsten.xlsx', 'anyone'),
    unlink('Planning > Invoeraangiften.zip', 'anyone'),
    revoke('Personeelszaken > Bonusregeling directie.docx', reads('staff')),
    discard('Planning > Charters > Baltrans'),
  ),
  daysAgo(
    45,
    leave('Tobias Krüger', 'Teamleiders'),
    revoke('Planning > Charters', edits('Verkoop')),
    rename('Personeelszaken > Sollicitaties', 'Werving en selectie'),
  ),
  // Two grants stop standing out without anybody losing access: one under the root's, one under its folder's.
  daysAgo(37, share('Verkoop', reads('Planning')), share('Financiën > Jaarrekeningen', reads('Directie'))),
  // Bram's account is deleted, and nobody takes over the site that he alone owned.
  daysAgo(29, deleteAccount('Bram Oosterhuis')),
  // The Zwolle branch closes.
  daysAgo(21, lockSite('Vestiging Zwolle')),
  daysAgo(
    14,
    openSite({
      path: '/sites/Nieuwbouw',
      title: 'Nieuwbouw Tilburg',
      owners: ['Joost van Dam'],
      members: ['Directie'],
    }),
    upload('Nieuwbouw Tilburg > Documenten', 'Bestek.pdf', peopleLink('View', 'visitor:calculatie@bouwmij.example')),
    upload('Nieuwbouw Tilburg > Documenten', 'Plattegronden.pdf', organisationLink('View')),
  ),
  // The grant that IT removed is back.
  daysAgo(9, share('Personeelszaken > Bonusregeling directie.docx', reads('staff'))),
  daysAgo(5, upload('Nieuwbouw Tilburg > Documenten', 'Financieringsvoorstel.xlsx', anyoneLink('Edit'))),
  daysAgo(2, share('Personeelszaken > Re-integratieplannen.docx', anyoneLink('View'))),
  daysAgo(0, upload('Directie > Overname Nordfracht', 'Bod en voorwaarden.docx', anyoneLink('View'))),
];
