import { z } from 'zod';
import { defineUseCase } from '@/server/access/use-case';
import { now } from '@/server/clock';
import { LANGUAGES } from '@/server/i18n/languages';
import { pageFields, pageOf } from '@/server/paging';
import { byId, count, time } from '@/server/schemas';
import { installationTimeZone } from '@/server/settings/time-zone';
import { loadCoverage } from '../content/load-coverage';
import type { Coverage } from '../content/report-content';
import { inSnapshot } from '../content/snapshot';
import { periodOfReport } from '../periods/period-of-report';
import { specOf } from '../report-spec';
import { pageOfReportRows, reportRowSchema } from '../rows/report-rows';
import { wordsIn } from '../words';
import { customersOf } from './customers';
import { loadReport } from './report-queries';

const UNREAD_NAMED = 5;

const coverageSchema = z.object({
  last_read_at: time.nullable().meta({ description: "Null if nothing had been read by the period's end." }),
  selected_only: z.boolean(),
  unread_total: count.meta({ description: 'Of the sites and other parts that were not read, or only in part.' }),
  unread: z
    .array(z.object({ tenant_name: z.string(), address: z.string().nullable(), reason: z.string() }))
    .meta({ description: `The first ${UNREAD_NAMED}. The XLSX file lists them all.` }),
});

const describeCoverage = ({ lastReadAt, selectedOnly, gaps, unread }: Coverage) => ({
  last_read_at: lastReadAt,
  selected_only: selectedOnly,
  unread_total: gaps.total + unread.total,
  unread: [
    ...gaps.rows.map(({ customer, text }) => ({ tenant_name: customer, address: null, reason: text })),
    ...unread.rows.map(({ customer, address, reason }) => ({ tenant_name: customer, address, reason })),
  ].slice(0, UNREAD_NAMED),
});

export const listReportRows = defineUseCase({
  access: 'viewer',
  input: byId.extend({
    ...pageFields,
    language: z.enum(LANGUAGES).optional().meta({ description: "Of the sentences. Default: the report's." }),
  }),
  output: pageOf(reportRowSchema).extend({ coverage: coverageSchema }),
  async run({ db, actor }, { id, language, ...paging }) {
    const report = await loadReport(db, actor, id);
    const period = periodOfReport(report, now(), await installationTimeZone(db));
    const spec = specOf(
      { ...report, language: language ?? report.language },
      await customersOf(db, report, period),
      period,
    );
    return inSnapshot(db, spec, async (snapshot) => {
      const { coverage } = await loadCoverage(snapshot, spec, wordsIn(spec.language, period.timeZone));
      return { ...(await pageOfReportRows(snapshot, spec, paging)), coverage: describeCoverage(coverage) };
    });
  },
});
