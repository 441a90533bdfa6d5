import type { ReactNode } from 'react';
import { CLOUDS, type Cloud } from '@/server/clients/clouds';

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

interface Place {
  cloud: Cloud;
  tenant_id: string | null;
}

/** The tags of instructions for Entra. Until `clientId` is one, links to an app's pages lead to the list of apps. */
export function entraTags({ cloud, tenant_id }: Place, clientId: string | null = null) {
  const home = `https://${CLOUDS[cloud].adminCentre}/${tenant_id ? `${tenant_id}/` : ''}`;
  const linkTo = (view: string) => (text: ReactNode) => (
    <a href={`${home}#view/Microsoft_AAD_RegisteredApps/${view}`} target="_blank" rel="noreferrer" className="link">
      {text}
    </a>
  );
  const appPage = (page: string) =>
    linkTo(
      clientId && GUID.test(clientId) ? `ApplicationMenuBlade/~/${page}/appId/${clientId}` : 'ApplicationsListBlade',
    );
  return {
    ui: (text: ReactNode) => <span className="font-medium text-ink">{text}</span>,
    register: linkTo('CreateApplicationBlade/quickStartType~/null/isMSAApp~/false'),
    app: appPage('Overview'),
    certificates: appPage('Credentials'),
    permissions: appPage('CallAnAPI'),
  };
}
