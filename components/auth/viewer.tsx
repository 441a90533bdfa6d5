'use client';

import { createContext, type ReactNode, use } from 'react';
import { type Role, roleAllows } from '@/server/access/roles';
import type { currentViewer } from '@/server/auth/session';

type Viewer = NonNullable<Awaited<ReturnType<typeof currentViewer>>>;

const ViewerContext = createContext<Viewer | null>(null);

export function ViewerProvider({ viewer, children }: { viewer: Viewer; children: ReactNode }) {
  return <ViewerContext value={viewer}>{children}</ViewerContext>;
}

export function useViewer(): Viewer {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error('useViewer works only on pages behind the sign-in.');
  return viewer;
}

/** For hiding controls that the API would refuse. */
export const useHasRole = (needed: Role) => roleAllows(useViewer().role, needed);
