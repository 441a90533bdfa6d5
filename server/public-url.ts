import { config } from './config';

/** A path of the portal as an address that can be handed to someone. */
export function publicUrl(path: string) {
  const { CLEARVIEW_URL, PORT } = config();
  return new URL(path, CLEARVIEW_URL ?? `http://localhost:${PORT}`).href;
}
