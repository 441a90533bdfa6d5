import Image from 'next/image';
import { useTranslations } from 'next-intl';
import type { OperationOutput } from '@/server/api/handlers';

export type Branding = OperationOutput<'getBranding'>;
export type Logo = NonNullable<Branding['logo']>;

export function LogoImage({ logo, alt, className }: { logo: Logo; alt: string; className: string }) {
  return <Image src={logo.data_url} width={logo.width} height={logo.height} alt={alt} className={className} />;
}

/** On white in both themes, as it is on paper. */
export function LogoTile({ logo }: { logo: Logo }) {
  const t = useTranslations('branding.logo');
  return (
    <div className="h-18 w-44 shrink-0 rounded-lg border bg-white p-3">
      <LogoImage logo={logo} alt={t('current')} className="size-full object-scale-down" />
    </div>
  );
}
