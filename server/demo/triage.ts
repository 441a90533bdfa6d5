import type { Database } from '@/db/connect';
import { systemActor } from '../access/actor';
import { DAY_MS, fromNow } from '../clock';
import { acceptFinding } from '../findings/accept-findings';
import { commentOnFinding } from '../findings/comment-on-findings';

interface Note {
  /** The moment of the history after whose scans it is made. */
  moment: number;
  by: string;
  /** The end of a finding's address, and a part of its summary. */
  on: [subject: string, summary: string];
  text: string;
  acceptForDays?: number;
}

const SAM = 'Sam Okafor';
const ALEX = 'Alex Morgan';

// biome-ignore format: one note a line reads as a table
const NOTES: Note[] = [
  { moment: 1, by: SAM, on: ['/Office/Shared Documents/Portfolio.pdf', 'anyone'], acceptForDays: 365, text: 'The portfolio is public. The studio links to it from its website.' },
  { moment: 1, by: SAM, on: ['/Personeelshandboek.pdf', 'Iedereen'], acceptForDays: 365, text: 'The staff handbook is meant for all staff. Confirmed by HR.' },
  { moment: 2, by: ALEX, on: ['/Charters/Nordfracht', 'specific people'], acceptForDays: 180, text: 'The carrier uploads its delivery notes here while its contract runs.' },
  { moment: 3, by: ALEX, on: ['/Data room Projet Héron', 'anyone'], acceptForDays: 45, text: 'Open until the deal is signed, at the request of the partner in charge.' },
  { moment: 6, by: SAM, on: ['/Policies', 'except external'], acceptForDays: 365, text: 'Policies must be readable in every practice.' },
  { moment: 8, by: SAM, on: ['/Ashford/Shared Documents/Patient referrals/X-rays', 'anyone'], text: 'Asked the practice manager who needs this link. It should become a link for named people.' },
  { moment: 11, by: ALEX, on: ['/Ashford/Shared Documents/Patient referrals/X-rays', 'anyone'], text: 'No answer yet. On the agenda of the quarterly review.' },
];

/** What the provider's technicians did with the findings at one moment of the history. */
export async function triage(db: Database, moment: number) {
  for (const { by, on, text, acceptForDays } of NOTES.filter((note) => note.moment === moment)) {
    const context = { db, actor: systemActor(by) };
    const { id } = await db
      .selectFrom('findings')
      .select('id')
      .where('subject', 'like', `%${on[0]}`)
      .where('summary', 'like', `%${on[1]}%`)
      .executeTakeFirstOrThrow(() => new Error(`The sample tenants have no finding on ${on[0]}.`));
    if (acceptForDays)
      await acceptFinding(context, { id, reason: text, until: fromNow(acceptForDays * DAY_MS).toISOString() });
    else await commentOnFinding(context, { id, text });
  }
}
