import { sql } from 'kysely';
import { DAY_MS, fromNow } from '../clock';
import { FRESH_FOR_DAYS, type SiteState } from './vocabulary';

/** Expressions over a row of `coverage`. */

export const siteState = () => sql<SiteState>`case
  when coverage.status = 'skipped' then 'skipped'
  when coverage.status = 'partial' then 'partial'
  when coverage.status <> 'completed' then 'unread'
  when coverage.tried_at < ${fromNow(-FRESH_FOR_DAYS * DAY_MS)} then 'outdated'
  else 'whole'
end`;

export const siteReadAt = sql<Date | null>`case
  when coverage.status = 'partial' then coverage.tried_at else coverage.completed_at
end`;
