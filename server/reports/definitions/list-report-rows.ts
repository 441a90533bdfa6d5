import { defineUseCase } from '@/server/access/use-case';
import { now } from '@/server/clock';
import { pageFields, pageOf } from '@/server/paging';
import { byId } from '@/server/schemas';
import { installationTimeZone } from '@/server/settings/time-zone';
import { periodOfReport } from '../periods/period-of-report';
import { specOf } from '../report-spec';
import { pageOfReportRows, reportRowSchema } from '../rows/report-rows';
import { customersOf } from './customers';
import { loadReport } from './report-queries';

export const listReportRows = defineUseCase({
  access: 'viewer',
  input: byId.extend(pageFields),
  output: pageOf(reportRowSchema),
  async run({ db, actor }, { id, ...paging }) {
    const report = await loadReport(db, actor, id);
    const period = periodOfReport(report, now(), await installationTimeZone(db));
    return pageOfReportRows(db, specOf(report, await customersOf(db, report), period), paging);
  },
});
