'use client';

import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from './button';
import { cn } from './cn';
import { useReturnFocus } from './use-return-focus';

const SIDES = {
  right: 'right-0 w-full max-w-lg sm:inset-y-2 sm:right-2 sm:rounded-xl sm:border',
  left: 'left-0 w-72 border-r [--slide-from:-2rem]',
};

interface DrawerProps {
  title: string;
  subtitle?: ReactNode;
  side?: keyof typeof SIDES;
  onClose: () => void;
  children: ReactNode;
}

/** A panel over the page, open for as long as it is rendered. */
export function Drawer({ title, subtitle, side = 'right', onClose, children }: DrawerProps) {
  const t = useTranslations('ui');
  const returnFocus = useReturnFocus();
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 bg-scrim motion-safe:animate-fade-in" />
        <Primitive.Content
          aria-describedby={undefined}
          className={cn(
            'fixed inset-y-0 z-40 flex flex-col overflow-y-auto border-line-strong bg-surface shadow-overlay outline-none motion-safe:animate-slide-in',
            SIDES[side],
          )}
          {...returnFocus}
        >
          <div className="sticky top-0 z-10 flex items-start gap-3 border-b bg-surface px-5 py-4">
            <div className="wrap-anywhere min-w-0 flex-1">
              <Primitive.Title className="font-semibold text-[1rem] leading-7">{title}</Primitive.Title>
              {subtitle && <div className="mt-0.5 flex flex-wrap items-center gap-2 text-muted">{subtitle}</div>}
            </div>
            <Primitive.Close asChild>
              <Button variant="ghost" size="icon-sm" icon={X} aria-label={t('close')} />
            </Primitive.Close>
          </div>
          <div className={cn('flex flex-1 flex-col', side === 'right' && 'gap-6 p-5')}>{children}</div>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
