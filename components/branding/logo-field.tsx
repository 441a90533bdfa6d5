import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { fieldRefusal } from '@/components/api/api-error';
import { useChange } from '@/components/api/hooks';
import { useErrorText } from '@/components/api/use-error-text';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Field } from '@/components/ui/field';
import { FileDrop } from '@/components/ui/file-drop';
import { toast } from '@/components/ui/toast';
import { MAX_LOGO_BYTES, MAX_LOGO_KB } from '@/server/branding/limits';
import { type Logo, LogoTile } from './logo-tile';

interface LogoFieldProps {
  logo: Logo | null;
  onUpload: (file: File) => Promise<unknown>;
  onRemove: () => Promise<unknown>;
}

/** A logo is saved as soon as it is chosen, since only the server can tell what it looks like once stored. */
export function LogoField({ logo, onUpload, onRemove }: LogoFieldProps) {
  const t = useTranslations('branding.logo');
  const errorText = useErrorText();
  const [removing, setRemoving] = useState(false);
  const upload = useChange(
    async (file: File) => {
      if (file.size <= MAX_LOGO_BYTES) return onUpload(file);
      throw fieldRefusal('file', t('tooLarge', { size: Math.ceil(file.size / 1024), most: MAX_LOGO_KB }));
    },
    { onSuccess: () => toast.success(t('saved')) },
  );
  const remove = useChange<void, unknown>(onRemove, { onSuccess: close });

  function close() {
    setRemoving(false);
    remove.reset();
    upload.reset();
  }

  return (
    <>
      <Field
        name="file"
        label={t('label')}
        hint={upload.isPending ? t('uploading') : t('hint', { most: MAX_LOGO_KB })}
        error={upload.error ? errorText(upload.error) : undefined}
        action={
          logo && (
            <Button size="sm" variant="ghost" className="-my-1" onClick={() => setRemoving(true)}>
              {t('remove')}
            </Button>
          )
        }
      >
        <div className="flex flex-wrap gap-3">
          {logo && <LogoTile logo={logo} />}
          <div className="grid min-w-0 flex-1 basis-52">
            <FileDrop
              file={null}
              accept=".png,.jpg,.jpeg,.svg,image/png,image/jpeg,image/svg+xml"
              onChange={upload.mutate}
            />
          </div>
        </div>
      </Field>
      {removing && (
        <ConfirmDialog
          title={t('removeTitle')}
          description={t('removeDescription')}
          confirmLabel={t('remove')}
          change={remove}
          onConfirm={() => remove.mutate()}
          onClose={close}
        />
      )}
    </>
  );
}
