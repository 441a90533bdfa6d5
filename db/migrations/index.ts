import { sql } from 'kysely';
import type { Migration } from 'kysely/migration';
import { peopleAndTenants } from './0001-people-and-tenants';
import { scansAndFacts } from './0002-scans-and-facts';
import { sharePointFacts } from './0003-sharepoint-facts';
import { signIn } from './0004-sign-in';
import { onboarding } from './0005-onboarding';
import { monitoring } from './0006-monitoring';
import { fixes } from './0007-fixes';
import { alerts } from './0008-alerts';
import { access } from './0009-access';
import { branding } from './0010-branding';
import { mail } from './0011-mail';
import { reports } from './0012-reports';
import { history } from './0013-history';
import { notices } from './0014-notices';
import { findingsSince } from './0015-findings-since';

const run = (statements: string): Migration => ({
  async up(db) {
    await sql.raw(statements).execute(db);
  },
});

/** Listed by hand so that bundles hold them. A released migration is never edited: add the next one. */
export const MIGRATIONS: Record<string, Migration> = {
  '0001-people-and-tenants': run(peopleAndTenants),
  '0002-scans-and-facts': run(scansAndFacts),
  '0003-sharepoint-facts': run(sharePointFacts),
  '0004-sign-in': run(signIn),
  '0005-onboarding': run(onboarding),
  '0006-monitoring': run(monitoring),
  '0007-fixes': run(fixes),
  '0008-alerts': run(alerts),
  '0009-access': run(access),
  '0010-branding': run(branding),
  '0011-mail': run(mail),
  '0012-reports': run(reports),
  '0013-history': run(history),
  '0014-notices': run(notices),
  '0015-findings-since': run(findingsSince),
};
