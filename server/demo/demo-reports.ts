import type { Database } from '@/db/connect';
import { systemActor } from '../access/actor';
import { MINUTE_MS, setClock } from '../clock';
import { addDays, dayOf } from '../days';
import { createReport } from '../reports/definitions/create-report';
import { startDueReports } from '../reports/schedule/start-due-reports';
import { runTimeOn } from '../reports/schedule/timing';
import { awaitWork } from './await-work';
import { DEMO_TIME_ZONE } from './sample-customers';
import type { SampleFile, Stage } from './stage';

// biome-ignore format: one report a line reads as a table
const MONTHLY = [
  { customer: 'Brightwater Dental Group', name: 'Monthly security report', language: 'en', schedule_time: '07:00', schedule_recipients: 'director@brightwater-dental.example, office@brightwater-dental.example' },
  { customer: 'Veldkamp Logistiek', name: 'Maandrapport beveiliging', language: 'nl', schedule_time: '07:00', schedule_recipients: 'directie@veldkamp.example' },
  { customer: 'Delvaux & Lemaire Avocats', name: 'Rapport mensuel de sécurité', language: 'fr', schedule_time: '08:00', schedule_recipients: 'associes@delvaux-lemaire.example' },
] as const;

const technician = (db: Database) => ({ db, actor: systemActor('Alex Morgan') });

const idOf = async (db: Database, name: string) =>
  (await db.selectFrom('tenant_profiles').select('id').where('name', '=', name).executeTakeFirstOrThrow()).id;

const timeOn = (day: string, schedule_time: string) => runTimeOn(day, { schedule_time }, DEMO_TIME_ZONE);

/** The latest first of a month that lay wholly before `end`, and the moment by which its reports had gone. */
export function lastReportDay(end: Date) {
  const day = addDays(dayOf(end, DEMO_TIME_ZONE), -1).replace(/\d\d$/, '01');
  return { day, over: timeOn(day, '08:00') };
}

/** Lets the monthly reports fall due. The answer to the last mail is lost, which leaves something to decide. */
export async function playReportDay<File extends SampleFile>(db: Database, stage: Stage<File>, day: string) {
  setClock(new Date(timeOn(day, '07:00').getTime() - MINUTE_MS));
  for (const { customer, ...report } of MONTHLY)
    await createReport(technician(db), {
      ...report,
      tenant_profile_id: await idOf(db, customer),
      schedule_enabled: true,
    });
  for (const time of ['07:00', '08:00']) {
    if (time === '08:00') await stage.loseNextMailAnswer();
    setClock(timeOn(day, time));
    await startDueReports(db);
    await awaitWork(db);
  }
}

export async function addNewReports(db: Database) {
  await createReport(technician(db), {
    name: 'Quarterly access review',
    tenant_profile_id: await idOf(db, 'Studio Lindqvist Architects'),
    relative_period: 'last_90_days',
  });
  await createReport(technician(db), {
    name: 'Weekly overview for the service desk',
    all_customers: true,
    relative_period: 'last_week',
    sections: ['summary', 'coverage', 'urgent'],
    schedule_enabled: true,
    schedule_frequency: 'weekly',
    schedule_recipients: 'servicedesk@lighthouse.example',
  });
}
