/** PowerShell also takes typographic single quotes as quotes, but an address holds none. */
const quoted = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** What gives an app its rights on one mailbox, by Exchange's RBAC for Applications. */
export function exchangeCommands({ client_id = '<client ID>', mailbox = '<mailbox>' } = {}) {
  const app = quoted(client_id);
  const grant = (role: string) =>
    `New-ManagementRoleAssignment -App ${app} -Role 'Application ${role}' -CustomResourceScope 'Clearview'`;
  return [
    `New-ServicePrincipal -AppId ${app} -ObjectId '<object ID>' -DisplayName 'Clearview mail'`,
    `New-ManagementScope -Name 'Clearview' -RecipientRestrictionFilter ${quoted(`UserPrincipalName -eq ${quoted(mailbox)}`)}`,
    grant('Mail.Send'),
    grant('Mail.ReadWrite'),
  ].join('\n');
}
