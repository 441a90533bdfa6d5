import { useTranslations } from 'next-intl';
import { Badge } from '@/components/ui/badge';
import { Copyable } from '@/components/ui/copy-button';
import { type Permission, permissionLabel } from '@/server/clients/permissions';

type Reason = keyof typeof import('@/messages/en/connection.json')['reasons'];

const APP_REASONS: Record<string, Reason> = {
  'SharePoint: Sites.FullControl.All': 'permissions',
  'SharePoint: Sites.Selected': 'selectedPermissions',
  'Microsoft Graph: Sites.Read.All': 'sites',
  'Microsoft Graph: Sites.Selected': 'selectedHosts',
  'Microsoft Graph: Sites.FullControl.All': 'takeAccess',
  'Microsoft Graph: GroupMember.Read.All': 'groups',
  'Microsoft Graph: User.Read.All': 'users',
  'Microsoft Graph: RoleManagement.Read.Directory': 'roles',
};

const SIGN_IN_REASONS: Record<string, Reason> = {
  'Microsoft Graph: Application.ReadWrite.All': 'manageApp',
  'Microsoft Graph: AppRoleAssignment.ReadWrite.All': 'grantPermissions',
  'Microsoft Graph: Sites.FullControl.All': 'grantSites',
};

interface PermissionListProps {
  permissions: readonly Permission[];
  /** Held by a person who signs in, rather than by an app. */
  delegated?: boolean;
  /** The labels of those that a check found missing. */
  missing?: string[];
}

/** Permissions, each with the reason for it. */
export function PermissionList({ permissions, delegated, missing = [] }: PermissionListProps) {
  const t = useTranslations('connection');
  return (
    <ul className="@container divide-y rounded-lg border">
      {permissions.map((permission) => {
        const label = permissionLabel(permission);
        const reason = (delegated ? SIGN_IN_REASONS : APP_REASONS)[label];
        return (
          <li key={label} className="grid @xl:grid-cols-[16.5rem_1fr] gap-x-3 gap-y-0.5 px-3 py-2">
            <div>
              <Copyable value={permission.name} label={label} />
              <p className="flex items-center gap-2 text-muted text-xs">
                {permission.api}
                {missing.includes(label) && <Badge tone="amber">{t('health.missingBadge')}</Badge>}
              </p>
            </div>
            {reason && <p>{t(`reasons.${reason}`)}</p>}
          </li>
        );
      })}
    </ul>
  );
}
