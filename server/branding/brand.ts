import type { Database } from '@/db/connect';

export interface Logo {
  contentType: 'image/png' | 'image/jpeg';
  bytes: Uint8Array;
  width: number;
  height: number;
}

/** How documents and mails look. A text that was not given is empty. */
export interface Brand {
  companyName: string;
  /** As #rrggbb. It can be any colour, white included. */
  colour: string;
  phone: string;
  email: string;
  website: string;
  footerText: string;
  logo: Logo | null;
  customerLogo: Logo | null;
}

/** Null asks for the provider's own. */
export async function loadLogo(db: Database, tenantProfileId: string | null): Promise<Logo | null> {
  const logo = await db
    .selectFrom('logos')
    .select(['content_type as contentType', 'bytes', 'width', 'height'])
    .where('tenant_profile_id', tenantProfileId ? '=' : 'is', tenantProfileId)
    .$narrowType<Pick<Logo, 'contentType'>>()
    .executeTakeFirst();
  return logo ?? null;
}

export async function loadBrand(db: Database, tenantProfileId: string | null = null): Promise<Brand> {
  const texts = await db
    .selectFrom('installation')
    .select(['provider_name as companyName', 'brand_colour as colour', 'brand_phone as phone'])
    .select(['brand_email as email', 'brand_website as website', 'brand_footer as footerText'])
    .executeTakeFirstOrThrow();
  const customerLogo = tenantProfileId ? await loadLogo(db, tenantProfileId) : null;
  return { ...texts, logo: await loadLogo(db, null), customerLogo };
}
