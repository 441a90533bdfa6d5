import { html, page } from '../http/html';
import type { Reply } from '../http/messages';
import type { Route } from '../http/router';
import type { SentMail } from '../mail/mailbox';
import { type FileAttachment, recipientsOf } from '../mail/message';
import type { World } from '../world';
import { problem } from './portal-pages';

// A link opens in a new tab. Nothing else in a mail runs, or reaches the network.
const SANDBOX = 'allow-popups allow-popups-to-escape-sandbox';
const BODY_POLICY = `sandbox ${SANDBOX}; default-src 'none'; img-src data:; style-src 'unsafe-inline'`;

/** All that the simulated mailboxes have sent, as its readers would see it. */
export const OUTBOX_ROUTES: Route<{ world: World }, Reply>[] = [
  { method: 'GET', path: /^\/browser\/mail$/, handle: ({ world }) => listPage(world.sentMail.toReversed()) },
  { method: 'GET', path: /^\/browser\/mail\/([^/]+)$/, handle: ({ world }, id) => mailPage(findMail(world, id)) },
  { method: 'GET', path: /^\/browser\/mail\/([^/]+)\/body$/, handle: ({ world }, id) => body(findMail(world, id)) },
  {
    method: 'GET',
    path: /^\/browser\/mail\/([^/]+)\/files\/(\d+)$/,
    handle: ({ world }, id, position) => file(findMail(world, id).message.attachments?.[Number(position)]),
  },
];

function findMail(world: World, id: string): SentMail {
  const mail = world.sentMail.find((candidate) => candidate.id === id);
  if (!mail) throw problem(404, 'There is no such mail. The simulator forgets its mail when it stops.');
  return mail;
}

const addressOf = ({ id }: SentMail) => `/browser/mail/${id}`;
const subjectOf = ({ message }: SentMail) => message.subject || '(no subject)';
const timeOf = ({ receivedAt }: SentMail) => `${receivedAt.slice(0, 16).replace('T', ' ')} UTC`;

function listPage(mails: SentMail[]): Reply {
  const rows = mails.map((mail) => {
    const files = mail.message.attachments?.filter(({ isInline }) => !isInline) ?? [];
    const facts = [`To ${recipientsOf(mail.message).join(', ')}`, timeOf(mail), ...files.map(({ name }) => name)];
    return html`<li><a href="${addressOf(mail)}">${subjectOf(mail)}</a><br><small>${facts.join(' · ')}</small></li>`;
  });
  return page(
    'Outbox',
    html`<p>What the simulated Exchange has accepted since it started, newest first. None of it left this machine.</p>
      ${rows.length > 0 ? html`<ul class="plain ruled">${rows}</ul>` : html`<p>No mail has been sent yet.</p>`}`,
  );
}

function mailPage(mail: SentMail): Reply {
  const { from, replyTo = [], attachments = [] } = mail.message;
  const name = from?.emailAddress.name;
  const files = attachments.flatMap(({ name, isInline, contentBytes }, position) => {
    const kilobytes = Math.ceil(Buffer.byteLength(contentBytes, 'base64') / 1000).toLocaleString('en');
    const link = html`<a href="${addressOf(mail)}/files/${String(position)}">${name}</a>`;
    return isInline ? [] : html`<dt>Attachment</dt><dd>${link} (${kilobytes} kB)</dd>`;
  });
  return page(
    subjectOf(mail),
    html`<p><a href="/browser/mail">Outbox</a></p>
      <dl class="columns">
        <dt>From</dt><dd>${name ? `${name} <${mail.mailbox}>` : mail.mailbox}</dd>
        <dt>To</dt><dd>${recipientsOf(mail.message).join(', ')}</dd>
        ${replyTo.map(({ emailAddress }) => html`<dt>Reply to</dt><dd>${emailAddress.address}</dd>`)}
        <dt>Accepted</dt><dd>${timeOf(mail)}</dd>
        ${files}
      </dl>
      <iframe title="Message" sandbox="${SANDBOX}" src="${addressOf(mail)}/body"></iframe>`,
  );
}

function body({ message: { body, attachments = [] } }: SentMail): Reply {
  const { contentType = 'text', content = '' } = body ?? {};
  const withImages = content.replace(/cid:([^"'\s)>]+)/g, (reference, id) => {
    const image = attachments.find(({ isInline, contentId }) => isInline && contentId === id);
    return image ? `data:${encodeURI(image.contentType ?? '')};base64,${image.contentBytes}` : reference;
  });
  return {
    status: 200,
    headers: { 'Content-Type': 'text/html; charset=utf-8', 'Content-Security-Policy': BODY_POLICY },
    body: /html/i.test(contentType) ? `${withImages}<base target="_blank">` : html`<pre>${content}</pre>`.text,
  };
}

function file(attachment: FileAttachment | undefined): Reply {
  if (!attachment) throw problem(404, 'This mail has no such attachment.');
  const name = encodeURIComponent(attachment.name.toWellFormed()).replaceAll("'", '%27');
  const headers = {
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': `attachment; filename*=UTF-8''${name}`,
  };
  return { status: 200, headers, body: '', bytes: Buffer.from(attachment.contentBytes, 'base64') };
}
