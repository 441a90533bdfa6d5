import { useTranslations } from 'next-intl';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/input';
import { RadioCards } from '@/components/ui/radio-cards';
import { ACTION_CHOICES, type ActionChoice } from '@/server/fixes/vocabulary';
import type { Preview } from './types';

interface ActionChooserProps {
  preview: Preview;
  value: ActionChoice;
  onChange: (choice: ActionChoice) => void;
}

/** One finding offers the actions that fit it. Many offer all, and skip where one does not fit. */
export function ActionChooser({ preview, value, onChange }: ActionChooserProps) {
  const t = useTranslations('fixes');
  const [first, ...others] = preview.objects.flatMap(({ items }) => items);
  if (others.length > 0) {
    return (
      <Field name="action" label={t('dialog.action')} hint={t(`actionHints.${value}`)}>
        <Select value={value} onChange={(event) => onChange(event.target.value as ActionChoice)}>
          {ACTION_CHOICES.map((choice) => (
            <option key={choice} value={choice}>
              {t(`actions.${choice}`)}
            </option>
          ))}
        </Select>
      </Field>
    );
  }

  const actions = first?.possible_actions ?? [];
  if (!actions[0]) return null;
  return (
    <RadioCards
      label={t('dialog.action')}
      value={value === 'fitting' ? actions[0] : value}
      options={actions.map((action) => ({
        value: action,
        label: t(`actions.${action}`),
        hint: t(`actionHints.${action}`),
      }))}
      onChange={onChange}
    />
  );
}
