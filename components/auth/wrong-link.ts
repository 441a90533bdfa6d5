import { headers } from 'next/headers';
import { notFound } from 'next/navigation';
import { database } from '@/server/database';
import { noteWrongLink } from '@/server/rate-limits/public-requests';

/** A public page's 404 for a secret that opens nothing. It counts against the visitor's address. */
export async function wrongLink(secret: string): Promise<never> {
  await noteWrongLink(database(), await headers(), secret);
  notFound();
}
