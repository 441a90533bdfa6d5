import type { Alert } from './alert';
import { inWords, shorten } from './wording';

const MAX_HEADER_LENGTH = 150;

/** Slack's mentions and links all begin with an angle bracket. */
const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const plain = (text: string) => ({ type: 'plain_text', text: escaped(text), emoji: false });

/** For Clearview's own words only. */
const markup = (text: string) => ({ type: 'mrkdwn', text, verbatim: true });

const linkTo = (url: string, text: string) => `<${escaped(url)}|${escaped(text)}>`;

function header(text: string): object {
  const fits = escaped(text).length <= MAX_HEADER_LENGTH;
  return fits ? { type: 'header', text: plain(text) } : header(shorten(text, [...text].length - 1));
}

/** Block Kit, for an incoming webhook. */
export function slackMessage(alert: Alert) {
  const { headline, overview, findings, more, link } = inWords(alert);
  return {
    // What a notification shows.
    text: escaped(headline),
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
    blocks: [
      header(headline),
      { type: 'section', text: plain(overview) },
      ...findings.flatMap(({ label, title, summary, place, url }) => [
        { type: 'section', text: markup(`*${label}:* ${linkTo(url, title)}`) },
        { type: 'context', elements: [plain(`${summary}\n${place}`)] },
      ]),
      { type: 'section', text: markup(`${more ?? ''} ${linkTo(link.url, link.text)}`.trim()) },
    ],
  };
}
