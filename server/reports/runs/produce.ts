import type { Selectable } from 'kysely';
import type { ReportRuns } from '@/db/schema';
import { systemActor } from '@/server/access/actor';
import { loadBrand } from '@/server/branding/brand';
import type { Letter } from '@/server/mail/letter';
import { publicUrl } from '@/server/public-url';
import type { Work } from '@/server/scans/source';
import { loadReportContent } from '../content/load-report-content';
import { customersById } from '../definitions/customers';
import { refuseUnconfirmedOutsiders } from '../definitions/outside-recipients';
import { loadReport } from '../definitions/report-queries';
import { renderHtml } from '../html/render-html';
import { composeReportMail } from '../mail/compose-report-mail';
import { renderPdf } from '../pdf/render-pdf';
import { specOf } from '../report-spec';
import { renderSpreadsheet } from '../rows/render-spreadsheet';
import { fileNameOf } from './file-name';
import { CONTENT_TYPES } from './file-types';
import { periodOfRun } from './run-queries';
import { storeFile } from './stored-files';

export type ClaimedRun = Selectable<ReportRuns> & { claim: string };

interface Product {
  file: { file_name: string; file_size: number };
  letter?: Letter;
}

/** Stores a run's file under its claim, and writes a delivery's letter. Neither counts until the run is ended. */
export async function produce({ db, signal }: Work, run: ClaimedRun): Promise<Product> {
  const { id, claim, format, merge, recipients } = run;
  const report = await loadReport(db, systemActor('Reports'), run.report_id);
  if (run.trigger === 'schedule' && recipients) await refuseUnconfirmedOutsiders(db, report, recipients);
  const spec = specOf(report, await customersById(db, run.tenant_profile_ids), periodOfRun(run));
  const content = await loadReportContent(db, spec);
  const brand = await loadBrand(db, report.tenant_profile_id);
  const name = fileNameOf(content, format);
  const store = async (chunks: Parameters<typeof storeFile>[2]) => ({
    file_name: name,
    file_size: await storeFile(db, { run_id: id, claim }, chunks, signal),
  });

  if (format === 'html') return { file: await store(await renderHtml(db, content, brand, { merge })) };
  if (format !== 'pdf') return { file: await store(await renderSpreadsheet(db, spec, format)) };
  const bytes = await renderPdf(content, brand, signal);
  const file = await store([bytes]);
  if (!recipients) return { file };

  const link = publicUrl(`/reports/files/${id}`);
  const mail = await composeReportMail(db, { content, brand, template: report.email_body_template, link });
  const attachments = [{ name, contentType: CONTENT_TYPES.pdf, bytes }, ...(mail.attachments ?? [])];
  return {
    file,
    letter: { ...mail, attachments, purpose: 'report', to: recipients, tenantProfileId: report.tenant_profile_id },
  };
}
