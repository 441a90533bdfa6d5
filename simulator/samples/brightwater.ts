import type { TenantFile } from '../tenant-file';
import { anyoneLink, edits, file, folder, manages, OWNERS_ONLY, organisationLink, peopleLink, reads } from './content';
import { APP_ADMIN, Customer, daysFrom, GLOBAL_ADMIN, job, ownersOf } from './customer';

/** A chain of dental practices whose sites were copied from one template, with its mistakes. */
export function brightwaterDental(now: Date): TenantFile {
  const chain = new Customer({
    name: 'Brightwater Dental Group',
    domain: 'brightwaterdental',
    mailDomain: 'brightwater-dental.example',
    language: 'en',
    latencyMs: 260,
  });

  const priya = chain.employee('Priya Raman', job('Clinical Director', 'Clinical', GLOBAL_ADMIN));
  const owen = chain.employee('Owen Gallagher', job('Operations Director', 'Head Office', APP_ADMIN));
  const grace = chain.employee('Grace Adeyemi', job('Marketing Manager', 'Head Office'));
  const colin = chain.employee('Colin Marsh', job('IT Coordinator', 'Head Office', { enabled: false }));
  const technician = chain.guest('Marta Kowal', 'marta@crownworks-lab.example');
  const locum = chain.guest('Sam Okafor', 'sam.okafor@locum-dentists.example');
  const designer = chain.guest('Lucy Penn', 'lucy@pennandink.example');

  const locums = chain.group('Locums', [locum]);
  const clinicians = chain.group('Clinicians', [priya, locums]);
  const headOffice = chain.group('Head Office', [owen, grace], { kind: 'm365', owners: [owen] });
  const oldSupport = chain.group('Previous IT Supplier', [], { deleted: true });

  const practices = [
    { town: 'Ashford', manager: 'Hannah Reid', files: 9200, xrays: [anyoneLink('View')] },
    { town: 'Kingsmead', manager: 'Tom Whitlock', files: 6400, xrays: [reads('staff')] },
    { town: 'Northgate', manager: 'Aisha Malik', files: 11800, xrays: [manages(colin)] },
    { town: 'Riverside', manager: "Niamh O'Connell", files: 4100, xrays: [anyoneLink('Edit', { password: true })] },
  ];
  for (const { town, manager: managerName, files, xrays } of practices) {
    const manager = chain.employee(managerName, job('Practice Manager', town));
    const team = chain.group(`${town} Practice`, [manager, priya], { kind: 'm365', owners: [manager] });
    chain.site({
      path: `/sites/${town}`,
      title: `${town} Practice`,
      owners: [ownersOf(team)],
      members: [team],
      lists: [
        chain.documents(files, [
          folder('Patient referrals', [edits(clinicians)], [folder('X-rays', xrays)]),
          folder('Lab orders', [peopleLink('Edit', technician)], [file('Open orders.xlsx', reads(grace))]),
          folder('Staff records', [OWNERS_ONLY, edits(headOffice)]),
          file('Rota.xlsx', organisationLink('Edit')),
        ]),
        { title: 'Incident log', path: 'Lists/Incidents', kind: 'list', fillTo: 130, shares: [manages(oldSupport)] },
      ],
    });
  }

  chain.site({
    path: '/sites/HeadOffice',
    title: 'Head Office',
    owners: [ownersOf(headOffice)],
    members: [headOffice],
    lists: [
      chain.documents(5600, [
        folder(
          'Payroll',
          [OWNERS_ONLY, peopleLink('View', 'visitor:payroll@tallyhouse.example')],
          [file('Associate pay rates.xlsx', organisationLink('View'))],
        ),
        folder('Policies', [reads('staff')], [file('Infection control.pdf', reads('everyone'))]),
        file('Inspection evidence.zip', anyoneLink('View', { expires: daysFrom(now, -75) })),
      ]),
      { title: 'Migration leftovers', path: 'Migration', hidden: true, fillTo: 2200, shares: [manages(colin)] },
    ],
  });

  chain.site({
    path: '/sites/Marketing',
    title: 'Marketing',
    owners: [grace],
    lists: [
      chain.documents(1700, [
        folder('Brand', [edits(designer), organisationLink('View', 'Flexible')]),
        folder('Before and after photos', [anyoneLink('Edit')]),
        file('Recall mailing list.csv', peopleLink('View', designer, owen)),
      ]),
    ],
  });

  chain.site({ path: '/', title: 'Staff Hub', owners: [owen], visitors: ['staff'], lists: [chain.documents(240, [])] });
  chain.site({ path: '/sites/appcatalog', title: 'Apps', owners: [owen], appCatalog: true });

  chain.oneDrive(priya, 2300, [
    folder('Implant cases', [peopleLink('View', locum)]),
    file('Study day.pptx', reads(owen)),
  ]);
  chain.oneDrive(owen, 3100, [file('Practice valuations.xlsx', anyoneLink('View', { expires: daysFrom(now, 9) }))]);

  return chain.toFile();
}
