import type { PostedFormat } from '../vocabulary';
import { type Alert, MAX_FINDINGS_LISTED } from './alert';
import { jsonMessage } from './json';
import { slackMessage } from './slack';
import { teamsMessage } from './teams';

interface Format {
  message(alert: Alert, at: Date): object;
  maxFindings: number;
  maxBytes: number;
}

const FORMATS: Record<PostedFormat, Format> = {
  // The size that Standard Webhooks recommends.
  json: { message: jsonMessage, maxFindings: MAX_FINDINGS_LISTED, maxBytes: 20_000 },
  // Teams takes about 28 KB, counted after a workflow has added to the card.
  teams: { message: teamsMessage, maxFindings: 10, maxBytes: 14_000 },
  // Slack takes 50 blocks, and is reported to refuse them from some 13,000 characters in all.
  slack: { message: slackMessage, maxFindings: 10, maxBytes: 12_000 },
};

/** The request's body, with as many of the worst findings as fit. Every format says how many it leaves out. */
export function render(format: PostedFormat, alert: Alert, at: Date) {
  const { message, maxFindings, maxBytes } = FORMATS[format];
  for (let listed = maxFindings; ; listed--) {
    const body = JSON.stringify(message({ ...alert, findings: alert.findings.slice(0, listed) }, at));
    if (listed === 0 || Buffer.byteLength(body) <= maxBytes) return body;
  }
}
