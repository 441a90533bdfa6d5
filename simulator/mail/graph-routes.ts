import { randomBytes, randomUUID } from 'node:crypto';
import { z } from 'zod';
import { graphError } from '../graph/errors';
import { type GraphOperation, type GraphRoute, readBody } from '../graph/operation';
import { json, noContent, type Reply } from '../http/messages';
import { attachmentSchema, MEGABYTE, messageSchema } from './message';
import { openMailbox } from './open-mailbox';
import { send, unavailable } from './send';
import { uploadUrl } from './uploads';

const MIN_UPLOAD_BYTES = 3 * MEGABYTE;
const MAX_UPLOAD_BYTES = 150 * MEGABYTE;

const sendMailSchema = z.strictObject({ message: messageSchema, saveToSentItems: z.boolean().optional() });

const uploadSchema = z.strictObject({
  AttachmentItem: attachmentSchema
    .omit({ '@odata.type': true, contentBytes: true })
    .extend({ attachmentType: z.literal('file'), size: z.int().positive() }),
});

const ofUser = (rest: string) => new RegExp(`^/v1\\.0/users/([^/]+)/${rest}$`, 'i');

export const MAIL_ROUTES: GraphRoute[] = [
  { method: 'POST', path: ofUser('sendMail'), handle: sendMail },
  { method: 'POST', path: ofUser('messages'), handle: createDraft },
  { method: 'DELETE', path: ofUser('messages/([^/]+)'), handle: deleteDraft },
  { method: 'POST', path: ofUser('messages/([^/]+)/attachments'), handle: addAttachment },
  { method: 'POST', path: ofUser('messages/([^/]+)/attachments/createUploadSession'), handle: createUploadSession },
  { method: 'POST', path: ofUser('messages/([^/]+)/send'), handle: sendDraft },
];

function sendMail(operation: GraphOperation, user: string): Reply {
  const opened = openMailbox(operation, user, 'Mail.Send');
  const { message, saveToSentItems } = readBody(operation, sendMailSchema);
  return send(opened, message, { saveToSentItems });
}

function createDraft(operation: GraphOperation, user: string): Reply {
  const { mailbox } = openMailbox(operation, user, 'Mail.ReadWrite');
  const id = `AAMk${randomBytes(40).toString('base64url')}==`;
  mailbox.drafts.set(id, readBody(operation, messageSchema));
  return json(201, { id, isDraft: true });
}

function openDraft(operation: GraphOperation, user: string, id: string, role = 'Mail.ReadWrite') {
  const opened = openMailbox(operation, user, role);
  const draft = opened.mailbox.drafts.get(id);
  if (!draft) throw graphError(404, 'ErrorItemNotFound', 'The specified object was not found in the store.');
  return { ...opened, draft };
}

function deleteDraft(operation: GraphOperation, user: string, id: string): Reply {
  openDraft(operation, user, id).mailbox.drafts.delete(id);
  return noContent();
}

function addAttachment(operation: GraphOperation, user: string, id: string): Reply {
  const { mailbox, draft } = openDraft(operation, user, id);
  if (mailbox.takeFault('attachment')) throw unavailable();
  const attachment = readBody(operation, attachmentSchema);
  draft.attachments = [...(draft.attachments ?? []), attachment];
  return json(201, { id: randomUUID(), ...attachment });
}

function createUploadSession(operation: GraphOperation, user: string, id: string): Reply {
  const { mailbox, draft } = openDraft(operation, user, id);
  const { outlook } = operation.tenant.cloud;
  if (!outlook) throw graphError(400, 'BadRequest', 'Upload sessions are not available in this cloud.');
  if (mailbox.takeFault('attachment')) throw unavailable();
  const { attachmentType: _, size, ...described } = readBody(operation, uploadSchema).AttachmentItem;
  if (size < MIN_UPLOAD_BYTES) {
    const problem = 'Attachment size must be greater than the minimum size.';
    throw graphError(400, 'ErrorAttachmentSizeShouldNotBeLessThanMinimumSize', problem);
  }
  if (size > MAX_UPLOAD_BYTES) throw graphError(400, 'ErrorMessageSizeExceeded', 'The attachment is too large.');

  const [sessionId, token] = [randomUUID(), `simulated-upload-token-${randomUUID()}`];
  const attachment = { '@odata.type': '#microsoft.graph.fileAttachment', ...described } as const;
  mailbox.uploads.set(sessionId, { token, draft, attachment, size, chunks: [] });
  const host = operation.tenant.spec.behaviour.uploadHost ?? outlook;
  return json(201, { uploadUrl: uploadUrl(host, sessionId, token), nextExpectedRanges: ['0-'] });
}

function sendDraft(operation: GraphOperation, user: string, id: string): Reply {
  const { draft, ...opened } = openDraft(operation, user, id, 'Mail.Send');
  return send(opened, draft, { onAccepted: () => opened.mailbox.drafts.delete(id) });
}
