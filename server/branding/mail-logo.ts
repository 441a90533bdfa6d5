import type { Attachment } from '../mail/letter';
import type { Logo } from './brand';

const CONTENT_ID = 'logo';
const ROOM = { width: 220, height: 52 };

/** Gmail and Outlook for Windows show no data: images, so the logo travels as an inline attachment. */
export const LOGO_SOURCE = `cid:${CONTENT_ID}`;

export const logoAttachment = ({ contentType, bytes }: Logo): Attachment => ({
  name: contentType === 'image/png' ? 'logo.png' : 'logo.jpg',
  contentType,
  bytes,
  contentId: CONTENT_ID,
});

/** Outlook sizes an image by its attributes alone. */
export function logoSize({ width, height }: Logo) {
  const scale = Math.min(1, ROOM.width / width, ROOM.height / height);
  return { width: String(Math.ceil(width * scale)), height: String(Math.ceil(height * scale)) };
}
