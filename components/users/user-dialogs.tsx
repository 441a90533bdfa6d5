import { useFormatter, useTranslations } from 'next-intl';
import { useState } from 'react';
import { type Access, AccessFields, LEAST_ROLE } from '@/components/access/access-fields';
import { ShownOnce } from '@/components/access/shown-once';
import { useApiMutation } from '@/components/api/hooks';
import type { User } from '@/components/api/types';
import { LinkMailNotice } from '@/components/notices/link-mail';
import { SendMailField } from '@/components/notices/mail-options';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { Form, FormError, SubmitButton } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { toast } from '@/components/ui/toast';
import type { OperationOutput } from '@/server/api/handlers';

type UserLink = OperationOutput<'createUserLink'>;
type Closable = { onClose: () => void };

function useLinkAdvice() {
  const t = useTranslations('users.link');
  const formatter = useFormatter();
  return (name: string, { expires_at, mail_id }: UserLink) =>
    t(mail_id ? 'mailed' : 'passOn', { name, time: formatter.dateTime(new Date(expires_at), 'dateTime') });
}

function NewUserLink({ link, onClose }: { link: UserLink } & Closable) {
  const t = useTranslations('users.link');
  return (
    <>
      {link.mail_id && <LinkMailNotice id={link.mail_id} />}
      <ShownOnce value={link.url} label={t('label')} onDone={onClose} />
    </>
  );
}

export function InviteDialog({ onClose }: Closable) {
  const t = useTranslations('users');
  const linkAdvice = useLinkAdvice();
  const [access, setAccess] = useState(LEAST_ROLE);
  const invite = useApiMutation('inviteUser');
  const invited = invite.data;
  return (
    <Dialog
      title={t('invite.action')}
      description={invited ? linkAdvice(invited.name, invited.link) : t('invite.description')}
      onClose={onClose}
    >
      {invited ? (
        <NewUserLink link={invited.link} onClose={onClose} />
      ) : (
        <Form
          change={invite}
          onSubmit={(text) =>
            invite.mutate({
              name: text('name'),
              email: text('email'),
              send_mail: Boolean(text('send_mail')),
              ...access,
            })
          }
        >
          <Field name="name" label={t('name')}>
            <Input autoComplete="off" />
          </Field>
          <Field name="email" label={t('email')}>
            <Input type="email" autoComplete="off" />
          </Field>
          <AccessFields value={access} onChange={setAccess} />
          <SendMailField />
          <FormError />
          <DialogActions>
            <SubmitButton>{t('link.make')}</SubmitButton>
          </DialogActions>
        </Form>
      )}
    </Dialog>
  );
}

export function EditUserDialog({ user, onClose }: { user: User } & Closable) {
  const t = useTranslations('users');
  const [access, setAccess] = useState<Access>({ role: user.role, tenant_profile_ids: user.tenant_profile_ids });
  const update = useApiMutation('updateUser', {
    onSuccess() {
      toast.success(t('edit.saved'));
      onClose();
    },
  });
  return (
    <Dialog title={t('edit.title', { name: user.name })} description={t('edit.description')} onClose={onClose}>
      <Form change={update} onSubmit={(text) => update.mutate({ id: user.id, name: text('name'), ...access })}>
        <Field name="name" label={t('name')}>
          <Input autoComplete="off" defaultValue={user.name} />
        </Field>
        <AccessFields value={access} onChange={setAccess} />
        <FormError />
        <DialogActions>
          <SubmitButton>{t('edit.save')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}

export function UserLinkDialog({ user: { id, name, email, state }, onClose }: { user: User } & Closable) {
  const t = useTranslations('users.link');
  const linkAdvice = useLinkAdvice();
  const create = useApiMutation('createUserLink');
  const kind = state === 'invited' ? 'invitation' : 'reset';
  return (
    <Dialog
      title={t(`${kind}.action`)}
      description={create.data ? linkAdvice(name, create.data) : t(`${kind}.description`, { name })}
      onClose={onClose}
    >
      {create.data ? (
        <NewUserLink link={create.data} onClose={onClose} />
      ) : (
        <Form change={create} onSubmit={(text) => create.mutate({ id, send_mail: Boolean(text('send_mail')) })}>
          <SendMailField email={email} />
          <FormError />
          <DialogActions>
            <SubmitButton>{t('make')}</SubmitButton>
          </DialogActions>
        </Form>
      )}
    </Dialog>
  );
}
