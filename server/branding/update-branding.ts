import { z } from 'zod';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { loadBrand } from './brand';
import { brandTexts, describeBrand } from './describe-brand';
import { brandingFields, brandingSchema } from './schemas';

export const updateBranding = defineUseCase({
  access: 'admin',
  input: z.strictObject(brandingFields).partial(),
  output: brandingSchema,
  run: ({ db, actor }, changes) =>
    db.transaction().execute(async (trx) => {
      await trx.selectFrom('installation').select('provider_name').forUpdate().execute();
      const before = brandTexts(await loadBrand(trx));
      await trx
        .updateTable('installation')
        .set({
          provider_name: changes.company_name ?? before.company_name,
          brand_colour: changes.colour,
          brand_phone: changes.phone,
          brand_email: changes.email,
          brand_website: changes.website,
          brand_footer: changes.footer_text,
        })
        .execute();
      const brand = await loadBrand(trx);
      await recordAudit(trx, actor, { action: 'branding.updated', before, after: brandTexts(brand) });
      return describeBrand(brand);
    }),
});
