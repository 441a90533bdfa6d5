import type { TenantFile } from '../tenant-file';
import { anyoneLink, edits, file, folder, OWNERS_ONLY, organisationLink, peopleLink, reads } from './content';
import { APP_ADMIN, Customer, daysFrom, GLOBAL_ADMIN, job } from './customer';

/** Three small fictional customers without an app, for a person to connect. Ids are the same on every call. */
export const unconnectedSamples = (now: Date): TenantFile[] => [
  harbourBakery(now),
  kestrelInsurance(now),
  oakfieldSchool(now),
];

const customer = (name: string, domain: string, mailDomain: string) =>
  new Customer({ name, domain, mailDomain, language: 'en', latencyMs: 100 });

/** Nothing stands in the way here but Entra's usual delays. */
function harbourBakery(now: Date): TenantFile {
  const bakery = customer('Harbour Bakery', 'harbourbakery', 'harbour-bakery.example');
  const nora = bakery.employee('Nora Quinn', job('Owner', 'Management', GLOBAL_ADMIN));
  const felix = bakery.employee('Felix Amsel', job('Head Baker', 'Kitchen', APP_ADMIN));
  const tess = bakery.employee('Tess Whitlock', job('Pastry Chef', 'Kitchen'));
  const bakers = bakery.group('Bakers', [felix, tess]);

  bakery.site({ path: '/', title: 'Bakery', owners: [nora], visitors: ['staff'], lists: [bakery.documents(40, [])] });
  bakery.site({
    path: '/sites/Kitchen',
    title: 'Kitchen',
    owners: [nora],
    members: [bakers],
    lists: [
      bakery.documents(150, [
        folder('Recipes', [anyoneLink('View')]),
        folder('Wages', [OWNERS_ONLY, reads(felix)]),
        file('Wholesale prices.xlsx', anyoneLink('Edit', { expires: daysFrom(now, 30) })),
      ]),
    ],
  });
  bakery.oneDrive(nora, 60, [file('Shop lease.pdf', peopleLink('View', tess))]);
  return bakery.toFile({ replicationLag: 1 });
}

/** Its credential policy allows only short-lived certificates. */
function kestrelInsurance(now: Date): TenantFile {
  const broker = customer('Kestrel Insurance', 'kestrelinsurance', 'kestrel-insurance.example');
  const imran = broker.employee('Imran Sethi', job('Managing Director', 'Management', GLOBAL_ADMIN));
  const paula = broker.employee('Paula Brandt', job('Office Manager', 'Operations', APP_ADMIN));
  const leo = broker.employee('Leo Marchetti', job('Claims Handler', 'Claims'));
  const adjuster = broker.guest('Hanna Roos', 'hanna@roos-adjusters.example');

  broker.site({ path: '/', title: 'Kestrel', owners: [imran], visitors: ['staff'], lists: [broker.documents(30, [])] });
  broker.site({
    path: '/sites/Claims',
    title: 'Claims',
    owners: [imran],
    members: [paula, leo],
    lists: [
      broker.documents(220, [
        folder('Storm damage', [edits(adjuster)]),
        file('Open claims.xlsx', organisationLink('Edit')),
        file('Claim form.pdf', anyoneLink('View', { password: true, expires: daysFrom(now, 10) })),
      ]),
    ],
  });
  return broker.toFile({ maxCertificateDays: 20 });
}

/** It opens some of its sites with `Sites.Selected`, and would keep the one about its pupils shut. */
function oakfieldSchool(now: Date): TenantFile {
  const school = customer('Oakfield School', 'oakfieldschool', 'oakfield-school.example');
  const judith = school.employee('Judith Ames', job('Head Teacher', 'Leadership', GLOBAL_ADMIN));
  const kofi = school.employee('Kofi Mensah', job('IT Technician', 'Support', APP_ADMIN));
  const clara = school.employee('Clara Voss', job('Teacher', 'Teaching'));
  const governor = school.guest('Peter Lowe', 'peter@lowe-family.example');
  const teachers = school.group('Teachers', [kofi, clara]);

  const contents = {
    Teaching: [folder('Exam papers', [organisationLink('View')])],
    Finance: [folder('Payroll', [OWNERS_ONLY, reads(clara)]), file('Budget.xlsx', anyoneLink('View'))],
    Governors: [
      folder('Minutes', [edits(governor)]),
      file('Agenda.docx', anyoneLink('View', { expires: daysFrom(now, 7) })),
    ],
    Safeguarding: [folder('Case notes', [OWNERS_ONLY])],
  };
  school.site({
    path: '/',
    title: 'Oakfield',
    owners: [judith],
    visitors: ['staff'],
    lists: [school.documents(50, [])],
  });
  for (const [title, entries] of Object.entries(contents)) {
    const lists = [school.documents(80, entries)];
    school.site({ path: `/sites/${title}`, title, owners: [judith], members: [teachers], lists });
  }
  return school.toFile();
}
