import { anyoneLink, edits, peopleLink } from '../content';
import { daysFrom } from '../customer';
import { inherit, rename, share, unlink, upload } from './content-edits';
import { daysAgo, type Story } from './story';

/** Level: what is shared for a project is taken back when it ends. */
export const lindqvistStory = (now: Date): Story => [
  daysAgo(72, share('Projects > Dune House', peopleLink('View', 'visitor:client@dunehouse.example'))),
  daysAgo(54, rename('Projects > Boathouse Conversion', 'Boathouse and Jetty')),
  daysAgo(45, inherit('Projects > Dune House')),
  daysAgo(
    29,
    upload(
      'Projects > Elm Park Pavilion',
      'Planning application.pdf',
      anyoneLink('View', { expires: daysFrom(now, -15) }),
    ),
  ),
  daysAgo(14, unlink('Projects > Planning application.pdf', 'anyone'), unlink('Projects > Tender pack.zip', 'anyone')),
  daysAgo(5, share('Projects > Glebe Primary School', edits('Structural Engineers'))),
];
