import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { type Role, roleAllows } from '@/server/access/roles';
import { currentViewer } from '@/server/auth/session';
import { ENROL_PATH, REQUESTED_PATH_HEADER, signInPath } from './sign-in-path';

/** Keeps people off pages that they could not use. The data itself is guarded by the API. */
export async function requireViewer(needed: Role = 'viewer') {
  const viewer = await currentViewer();
  if (!viewer) redirect(signInPath((await headers()).get(REQUESTED_PATH_HEADER) ?? '/'));
  if (viewer.mustEnrol) redirect(ENROL_PATH);
  if (!roleAllows(viewer.role, needed)) notFound();
  return viewer;
}
