import { Braces } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { DropdownMenu } from 'radix-ui';
import { useRef } from 'react';
import { Button } from '@/components/ui/button';
import { MenuGroup } from '@/components/ui/menu';
import { PLACEHOLDER_GROUPS, type Placeholder } from '@/server/reports/mail/placeholders';

const GROUPS = Object.keys(PLACEHOLDER_GROUPS) as (keyof typeof PLACEHOLDER_GROUPS)[];

const snippetOf = (name: Placeholder) => (name === 'logo_base64' ? '<img src="{logo_base64}">' : `{${name}}`);

export function PlaceholderMenu({ onInsert }: { onInsert: (snippet: string) => void }) {
  const t = useTranslations('mailTemplates');
  const chosen = useRef<Placeholder>(null);

  // Only once the menu has closed, or it would take the focus back to its button.
  function insertChosen(event: Event) {
    if (!chosen.current) return;
    event.preventDefault();
    onInsert(snippetOf(chosen.current));
    chosen.current = null;
  }

  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <Button size="sm" icon={Braces}>
          {t('insert')}
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={insertChosen}
          className="floating max-h-[min(28rem,var(--radix-dropdown-menu-content-available-height))] w-88 max-w-[calc(100vw-1rem)] overflow-y-auto p-1 outline-none"
        >
          {GROUPS.map((group) => (
            <MenuGroup key={group} label={t(`groups.${group}`)}>
              {PLACEHOLDER_GROUPS[group].map((name) => (
                <DropdownMenu.Item
                  key={name}
                  textValue={name}
                  onSelect={() => {
                    chosen.current = name;
                  }}
                  className="cursor-pointer select-none rounded-md px-2 py-1.5 outline-none data-highlighted:bg-fill"
                >
                  <code className="block font-mono text-xs">{`{${name}}`}</code>
                  <span className="block text-muted text-xs">{t(`placeholders.${name}`)}</span>
                </DropdownMenu.Item>
              ))}
            </MenuGroup>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
