import {
  AppWindow,
  Building2,
  CircleHelp,
  Cog,
  File,
  Folder,
  Globe,
  Library,
  Link2,
  List,
  type LucideIcon,
  PanelsTopLeft,
  StickyNote,
  User,
  UserPlus,
  Users,
} from 'lucide-react';
import type { ObjectType, PrincipalKind } from '@/server/sources/sharepoint/vocabulary';

export const OBJECT_ICONS: Record<ObjectType, LucideIcon> = {
  subsite: PanelsTopLeft,
  library: Library,
  list: List,
  folder: Folder,
  file: File,
  item: StickyNote,
};

export const PRINCIPAL_ICONS: Record<PrincipalKind, LucideIcon> = {
  user: User,
  guest: UserPlus,
  anonymous: Globe,
  everyone: Globe,
  everyone_except_external: Building2,
  directory_group: Users,
  directory_owners: Users,
  site_group: Users,
  link: Link2,
  app: AppWindow,
  system: Cog,
  unknown: CircleHelp,
};
