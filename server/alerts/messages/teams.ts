import type { Alert } from './alert';
import { inWords } from './wording';

const COLORS = { critical: 'Attention', high: 'Warning', medium: 'Default', low: 'Default' };

/** Unlike a TextBlock, a TextRun knows no Markdown. It does expand {{DATE()}}, which a space between braces stops. */
const run = (text: string, style: object = {}) => ({
  type: 'TextRun',
  text: text.replace(/\{(?=\{)/g, '{ '),
  ...style,
});

const paragraph = (inlines: object[], layout: object = {}) => ({ type: 'RichTextBlock', inlines, ...layout });

/** An Adaptive Card, in the envelope that a Teams workflow's webhook trigger expects. */
export function teamsMessage(alert: Alert) {
  const { headline, overview, findings, more, link } = inWords(alert);
  const body = [
    paragraph([run(headline, { size: 'Large', weight: 'Bolder' })]),
    paragraph([run(overview)], { spacing: 'Small' }),
    ...findings.flatMap(({ severity, label, title, summary, place, url }) => [
      paragraph(
        [
          run(`${label}: `, { weight: 'Bolder', color: COLORS[severity] }),
          run(title, { selectAction: { type: 'Action.OpenUrl', url } }),
        ],
        { separator: true },
      ),
      paragraph([run(summary)], { spacing: 'None' }),
      paragraph([run(place, { isSubtle: true, size: 'Small' })], { spacing: 'None' }),
    ]),
    ...(more ? [paragraph([run(more)], { separator: true })] : []),
  ];
  const content = {
    $schema: 'http://adaptivecards.io/schemas/adaptive-card.json',
    type: 'AdaptiveCard',
    version: '1.2',
    msteams: { width: 'Full' },
    body,
    actions: [{ type: 'Action.OpenUrl', title: link.text, url: link.url }],
  };
  return {
    type: 'message',
    attachments: [{ contentType: 'application/vnd.microsoft.card.adaptive', contentUrl: null, content }],
  };
}
