import type { TenantFile } from '../tenant-file';
import { anyoneLink, edits, file, folder, manages, OWNERS_ONLY, organisationLink, peopleLink, reads } from './content';
import { APP_ADMIN, Customer, daysFrom, GLOBAL_ADMIN, job, ownersOf } from './customer';

/** A small, tidy architect's studio. Most of what it shares is deliberate, and it scans quickly. */
export function studioLindqvist(now: Date): TenantFile {
  const studio = new Customer({
    name: 'Studio Lindqvist Architects',
    domain: 'studiolindqvist',
    mailDomain: 'studio-lindqvist.example',
    language: 'en',
    latencyMs: 120,
  });

  const elin = studio.employee('Elin Lindqvist', job('Founding Partner', 'Management', GLOBAL_ADMIN));
  const mateo = studio.employee('Mateo Ferrer', job('Senior Architect', 'Design'));
  const noor = studio.employee('Noor Haddad', job('Architect', 'Design'));
  const jonas = studio.employee('Jonas Berg', job('Architect', 'Design'));
  const ruth = studio.employee('Ruth Calder', job('Studio Manager', 'Office', APP_ADMIN));
  const engineer = studio.guest('David Achterberg', 'david@spanwise-structures.example');

  const architects = studio.group('Architects', [mateo, noor, jonas], { kind: 'm365', owners: [elin] });
  const engineers = studio.group('Structural Engineers', [engineer]);
  const reviewers = studio.group('Design Reviewers', [elin, engineers]);
  const interns = studio.group('Summer Interns', [], { deleted: true });

  const projects = [
    { name: 'Alder Street Library', lead: mateo },
    { name: 'Boathouse Conversion', lead: noor },
    { name: 'Cedar Court Housing', lead: jonas },
    { name: 'Dune House', lead: noor },
    { name: 'Elm Park Pavilion', lead: mateo },
    { name: 'Foundry Workshops', lead: jonas },
    { name: 'Glebe Primary School', lead: mateo },
  ];
  const projectFolders = projects.map(({ name, lead }) =>
    folder(
      name,
      [],
      [
        folder('Contract and fees', [OWNERS_ONLY, reads(lead), edits(ruth)]),
        file('Drawing register.xlsx', organisationLink('View')),
      ],
    ),
  );

  studio.site({
    path: '/sites/Projects',
    title: 'Projects',
    owners: [ownersOf(architects)],
    members: [architects],
    // Left by the publishing feature. It holds Everyone, and opens nothing.
    moreGroups: [{ title: 'Style Resources Readers', members: ['everyone'], role: 'Limited Access' }],
    lists: [
      studio.documents(2400, [
        ...projectFolders,
        folder('Structural review', [reads(reviewers)]),
        file('Tender pack.zip', anyoneLink('View', { expires: daysFrom(now, -20) })),
      ]),
    ],
  });

  studio.site({
    path: '/sites/Office',
    title: 'Office',
    owners: [elin],
    members: [ruth],
    lists: [
      studio.documents(600, [
        folder('Templates', [reads(architects), reads(interns)]),
        folder('Insurance', [manages(ruth)]),
        file('Holiday planner.xlsx', organisationLink('Edit')),
        file('Portfolio.pdf', anyoneLink('View', { password: true, expires: daysFrom(now, 14) })),
      ]),
    ],
  });

  studio.site({ path: '/', title: 'Studio', owners: [elin], visitors: ['staff'], lists: [studio.documents(120, [])] });
  studio.site({ path: '/sites/appcatalog', title: 'Apps', owners: [elin], appCatalog: true });

  studio.oneDrive(elin, 450, [file('Competition brief.docx', peopleLink('Edit', mateo, noor))]);
  studio.oneDrive(noor, 300, [
    folder('Site photos', [organisationLink('View', 'Flexible')]),
    file('Timesheet.xlsx', reads(ruth)),
  ]);

  return studio.toFile();
}
