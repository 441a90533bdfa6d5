import type { Transaction } from '@/db/connect';
import type { Actor } from '../access/actor';
import { now } from '../clock';

export type AuditAction =
  | 'settings.updated'
  | 'setup_link.created'
  | 'user.created'
  | 'user.signed_in'
  | 'user.password_changed'
  | 'user.invited'
  | 'user.joined'
  | 'user.updated'
  | 'user.disabled'
  | 'user.enabled'
  | 'user.removed'
  | 'user.link_created'
  | 'user.reset_requested'
  | 'user.password_reset'
  | 'user.entra_linked'
  | 'user.entra_unlinked'
  | 'second_factor.added'
  | 'second_factor.removed'
  | 'second_factor.codes_renewed'
  | 'encryption.reencrypted'
  | 'token.created'
  | 'token.revoked'
  | 'webhook.created'
  | 'webhook.updated'
  | 'webhook.deleted'
  | 'webhook.secret_renewed'
  | 'webhook.tested'
  | 'webhook.deliveries_retried'
  | 'mail.settings_saved'
  | 'mail.settings_removed'
  | 'mail.certificate_created'
  | 'mail.certificate_activated'
  | 'mail.tested'
  | 'branding.updated'
  | 'logo.set'
  | 'logo.removed'
  | 'tenant.created'
  | 'tenant.updated'
  | 'tenant.deleted'
  | 'tenant.hosts_verified'
  | 'tenant.erased'
  | 'onboarding_link.created'
  | 'onboarding_link.revoked'
  | 'onboarding_link.signed_in'
  | 'onboarding_link.ids_entered'
  | 'onboarding_link.stopped'
  | 'connection.app_registered'
  | 'connection.granted'
  | 'connection.verified'
  | 'connection.removed'
  | 'site_access.taken'
  | 'site_access.restored'
  | 'credential.rollover_refused'
  | 'credential.created'
  | 'credential.activated'
  | 'credential.expired'
  | 'schedule.updated'
  | 'check.updated'
  | 'finding.accepted'
  | 'finding.acceptance_withdrawn'
  | 'finding.commented'
  | 'fix.allowed'
  | 'fix.disallowed'
  | 'fix.requested'
  | 'fix.cancelled'
  | 'fix.write_started'
  | 'fix.write_ended'
  | 'report.created'
  | 'report.updated'
  | 'report.deleted'
  | 'report.generated'
  | 'report.delivery_started'
  | 'report.delivery_dismissed'
  | 'report_delivery_failed'
  | 'scan.started'
  | 'scan.cancelled'
  | 'scan.retried'
  | 'scan.deleted'
  | 'scan.links_refresh_started';

interface AuditEntry {
  action: AuditAction;
  subjectId?: string;
  tenantProfileId?: string | null;
  before?: object;
  after?: object;
}

/** Takes a transaction, never the pool, so that the entry and its change commit together or not at all. */
export async function recordAudit(trx: Transaction, actor: Actor, entry: AuditEntry) {
  await trx
    .insertInto('audit_entries')
    .values({
      at: now(),
      actor_kind: actor.kind,
      actor_id: actor.id,
      actor_name: actor.name,
      action: entry.action,
      subject_id: entry.subjectId,
      tenant_profile_id: entry.tenantProfileId,
      before: entry.before && JSON.stringify(entry.before),
      after: entry.after && JSON.stringify(entry.after),
    })
    .execute();
}
