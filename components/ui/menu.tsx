'use client';

import { Check, Ellipsis, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { DropdownMenu as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { Button } from './button';
import { cn } from './cn';

const ITEM =
  'flex min-h-8 cursor-pointer select-none items-center gap-2 rounded-md px-2 py-1 outline-none data-highlighted:bg-fill';

interface MenuProps {
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: MenuProps) {
  return (
    <Primitive.Root modal={false}>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className="floating min-w-52 max-w-80 p-1 outline-none"
        >
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

/** The actions that do not deserve a button of their own. */
export function MoreMenu({ children }: { children: ReactNode }) {
  const t = useTranslations('ui');
  return <Menu trigger={<Button size="icon" icon={Ellipsis} aria-label={t('moreActions')} />}>{children}</Menu>;
}

interface MenuItemProps {
  icon: LucideIcon;
  danger?: boolean;
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, danger, onSelect, children }: MenuItemProps) {
  return (
    <Primitive.Item onSelect={onSelect} className={cn(ITEM, danger && 'text-red')}>
      <Icon className={cn(!danger && 'text-muted')} />
      {children}
    </Primitive.Item>
  );
}

export function MenuDownload({ icon: Icon, href, children }: { icon: LucideIcon; href: string; children: ReactNode }) {
  return (
    <Primitive.Item asChild className={ITEM}>
      <a href={href} download>
        <Icon className="text-muted" />
        {children}
      </a>
    </Primitive.Item>
  );
}

interface MenuChoiceProps<Value extends string> {
  value: Value | null;
  options: { value: Value; label: string; icon?: ReactNode }[];
  onChange: (value: Value) => void;
}

export function MenuChoice<Value extends string>({ value, options, onChange }: MenuChoiceProps<Value>) {
  return (
    <Primitive.RadioGroup value={value ?? ''}>
      {options.map((option) => (
        <Primitive.RadioItem
          key={option.value}
          value={option.value}
          onSelect={() => onChange(option.value)}
          className={ITEM}
        >
          {option.icon}
          {option.label}
          <Primitive.ItemIndicator className="ml-auto text-accent">
            <Check />
          </Primitive.ItemIndicator>
        </Primitive.RadioItem>
      ))}
    </Primitive.RadioGroup>
  );
}

export function MenuGroup({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Primitive.Group aria-label={label}>
      <Primitive.Label className="truncate px-2 py-1.5 text-muted text-xs">{label}</Primitive.Label>
      {children}
    </Primitive.Group>
  );
}

export function MenuSeparator() {
  return <Primitive.Separator className="-mx-1 my-1 border-t" />;
}
