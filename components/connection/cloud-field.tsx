import { useTranslations } from 'next-intl';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/input';
import { CLOUD_NAMES, CLOUDS, type Cloud } from '@/server/clients/clouds';

export const readCloud = (text: string) => CLOUD_NAMES.find((name) => name === text);

export function CloudField({ name = 'cloud', saved }: { name?: string; saved?: Cloud }) {
  const t = useTranslations('connection');
  return (
    <Field name={name} label={t('cloud')}>
      <Select defaultValue={saved}>
        {CLOUD_NAMES.map((cloud) => (
          <option key={cloud} value={cloud}>
            {CLOUDS[cloud].name}
          </option>
        ))}
      </Select>
    </Field>
  );
}
