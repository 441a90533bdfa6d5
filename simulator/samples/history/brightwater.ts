import { anyoneLink, edits, manages, organisationLink, peopleLink, reads } from '../content';
import { share, upload } from './content-edits';
import { daysAgo, type Story } from './story';
import { disableAccount, join, openSite } from './tenant-edits';

/** Steadily worse: the chain grows, and nobody takes anything back. */
export const brightwaterStory = (): Story => [
  daysAgo(81, upload('Ashford Practice > Lab orders', 'Crown shades.xlsx', anyoneLink('View'))),
  daysAgo(
    72,
    share('Head Office > Payroll', reads('Hannah Reid'), reads('Tom Whitlock')),
    upload('Marketing > Documents', 'Patient reviews.xlsx', organisationLink('Edit')),
  ),
  // A guest joins Head Office, and so reaches every practice's staff records.
  daysAgo(63, join('Lucy Penn', 'Head Office')),
  daysAgo(
    54,
    share('Northgate Practice > X-rays', anyoneLink('View')),
    share('Northgate Practice > Incident log', reads('staff')),
  ),
  // A fifth practice is bought, and its files are moved over in a hurry.
  daysAgo(
    45,
    openSite({
      path: '/sites/Westcliff',
      title: 'Westcliff Practice',
      owners: ['Owen Gallagher'],
      members: ['Clinicians'],
    }),
    upload('Westcliff Practice > Documents', 'Patient list export.csv', anyoneLink('View')),
    upload('Westcliff Practice > Documents', 'Staff contracts.zip', reads('staff'), manages('Colin Marsh')),
  ),
  // Opening a whole site to all staff hides the grant on its X-rays, and is worse.
  daysAgo(
    37,
    share('Kingsmead Practice', reads('staff')),
    share('Kingsmead Practice > Staff records', edits('Locums'), organisationLink('View')),
  ),
  daysAgo(29, join('Lucy Penn', 'Marketing Owners'), share('Marketing > Recall mailing list.csv', anyoneLink('View'))),
  daysAgo(
    21,
    disableAccount('Tom Whitlock'),
    share('Riverside Practice > Staff records', peopleLink('Edit', 'visitor:hr@peoplefirst.example')),
    share('Riverside Practice > Rota.xlsx', anyoneLink('Edit')),
  ),
  daysAgo(14, share('Marketing', reads('everyone')), share('Priya Raman > Implant cases', anyoneLink('View'))),
  daysAgo(
    9,
    upload('Westcliff Practice > Documents', 'Card terminal logins.docx', organisationLink('View'), reads('Locums')),
  ),
  daysAgo(5, share('Head Office > Associate pay rates.xlsx', anyoneLink('View'))),
  daysAgo(
    2,
    share('Ashford Practice > Staff records', anyoneLink('Edit')),
    upload('Northgate Practice > Patient referrals', 'Sedation consent forms.pdf', anyoneLink('View')),
  ),
];
