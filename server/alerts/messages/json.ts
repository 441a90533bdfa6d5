import type { Alert } from './alert';
import { alertUrl, findingUrl } from './wording';

export function jsonMessage(alert: Alert, at: Date) {
  const { customer, scan, total, counts, findings } = alert;
  return {
    type: customer ? 'findings.new' : 'webhook.test',
    timestamp: at.toISOString(),
    data: {
      customer,
      scan,
      total,
      counts,
      findings: findings.map((finding) => ({ ...finding, url: findingUrl(alert, finding) })),
      omitted: total - findings.length,
      url: alertUrl(alert),
    },
  };
}
