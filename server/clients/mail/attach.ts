import { z } from 'zod';
import type { Attachment } from '@/server/mail/letter';
import type { Cloud } from '../clouds';
import { exchange, parseAnswer, type Reply } from '../http';
import { isRemote, RemoteError } from '../remote-error';
import { draftPath, type Mailbox } from './mailbox';
import { describeAttachment, fileAttachment, fitsOneRequest } from './message';
import { explainRefusal, isBusy } from './refusals';

const WORLDWIDE = ['https://outlook.office.com', 'https://outlook.office365.com'];

/** The only places to which a file is uploaded. Microsoft lists no upload sessions for the other clouds. */
const UPLOAD_ORIGINS: Partial<Record<Cloud, string[]>> = {
  commercial: WORLDWIDE,
  gcc: WORLDWIDE,
  china: ['https://partner.outlook.cn'],
};

const CHUNK_BYTES = 3 * 1024 * 1024;

/** Adds a file to a draft, in one request if it fits and else in pieces. */
export async function attach(mailbox: Mailbox, draftId: string, attachment: Attachment) {
  const path = `${draftPath(draftId)}/attachments`;
  const whole = fileAttachment(attachment);
  if (!fitsOneRequest(whole)) {
    try {
      return await upload(mailbox, await openSession(mailbox, path, attachment), attachment.bytes);
    } catch (error) {
      // Microsoft's "3 MB" may lie a little above what we let into one request.
      if (!isRemote(error) || error.answer.code !== 'ErrorAttachmentSizeShouldNotBeLessThanMinimumSize') throw error;
    }
  }
  await mailbox.edit('POST', path, whole);
}

/** The address that it returns carries a token, so no message may hold more of it than its host. */
async function openSession(mailbox: Mailbox, path: string, attachment: Attachment) {
  const AttachmentItem = { attachmentType: 'file', ...describeAttachment(attachment), size: attachment.bytes.length };
  const answer = await mailbox.edit('POST', `${path}/createUploadSession`, { AttachmentItem });
  const { uploadUrl } = parseAnswer('Graph', z.object({ uploadUrl: z.url() }), answer);
  const { origin, host } = new URL(uploadUrl);
  if (!UPLOAD_ORIGINS[mailbox.account.app.cloud]?.includes(origin)) {
    throw new RemoteError('rejected', `The file was to be uploaded to ${host}, which is not known as Outlook's.`);
  }
  return uploadUrl;
}

async function upload({ account, options }: Mailbox, url: string, bytes: Uint8Array) {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const body = new Uint8Array(bytes.subarray(start, start + CHUNK_BYTES));
    const end = start + body.length;
    const headers = {
      'content-type': 'application/octet-stream',
      'content-range': `bytes ${start}-${end - 1}/${bytes.length}`,
    };
    const reply = await exchange({ url, method: 'PUT', headers, body }, options.timeoutSeconds, options.signal);
    if (reply.status >= 300) throw refusalOfPiece(reply, account.sender.mailbox);
    if (end === bytes.length && reply.status !== 201) {
      throw new RemoteError('unavailable', 'Outlook did not confirm that it has the whole file.');
    }
  }
}

/** Leaves out the answer's words, which might repeat the address. A 401 or 404 here is about the session, not the app. */
const refusalOfPiece = (reply: Reply, mailbox: string) =>
  isBusy(reply.status)
    ? explainRefusal({ ...reply, text: '' }, { mailbox, permission: 'Mail.ReadWrite' })
    : new RemoteError('rejected', `Outlook refused a piece of the file (${reply.status}).`);
