import { z } from 'zod';
import { checkCustomerLimit, customerLimit } from '../access/customer-limit';
import { ROLES } from '../access/roles';
import { defineUseCase } from '../access/use-case';
import { recordAudit } from '../audit/record-audit';
import { now } from '../clock';
import { invalidField } from '../errors';
import { name } from '../schemas';
import { mailUserLink } from './mail-user-link';
import { email, sendMail, userLinkSchema, userSchema } from './schemas';
import { issueUserLink } from './user-links';
import { auditedFields, findUser, setCustomers } from './user-queries';

export const inviteUser = defineUseCase({
  access: 'admin',
  input: z.strictObject({ name, email, role: z.enum(ROLES), tenant_profile_ids: customerLimit, send_mail: sendMail }),
  output: userSchema.extend({ link: userLinkSchema }),
  run: ({ db, actor }, { tenant_profile_ids, send_mail, ...fields }) =>
    db.transaction().execute(async (trx) => {
      await checkCustomerLimit(trx, fields.role, tenant_profile_ids);
      const added = await trx
        .insertInto('users')
        .values({ ...fields, limited: !!tenant_profile_ids, created_at: now() })
        .onConflict((conflict) => conflict.column('email').doNothing())
        .returning('id')
        .executeTakeFirst();
      if (!added) throw invalidField('email', 'Someone with this address has an account or an invitation already.');
      await setCustomers(trx, added.id, tenant_profile_ids);
      const link = await issueUserLink(trx, added.id, 'invitation');
      const user = await findUser(trx, added.id);
      const mail_id = send_mail ? await mailUserLink(trx, actor, user, 'invitation', link) : null;
      const after = { ...auditedFields(user), ...(mail_id && { mailed_to: [user.email] }) };
      await recordAudit(trx, actor, { action: 'user.invited', subjectId: user.id, after });
      return { ...user, link_mail_id: mail_id, link: { ...link, mail_id } };
    }),
});
