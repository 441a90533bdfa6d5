'use client';

import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from './button';
import { cn } from './cn';
import { useReturnFocus } from './use-return-focus';

interface DialogProps {
  title: string;
  description: ReactNode;
  role?: 'dialog' | 'alertdialog';
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered, so its form starts afresh each time. */
export function Dialog({ title, description, role = 'dialog', wide, onClose, children }: DialogProps) {
  const t = useTranslations('ui');
  const returnFocus = useReturnFocus();
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-50 overflow-y-auto bg-scrim p-4 motion-safe:animate-fade-in sm:pt-[14vh]">
          <Primitive.Content
            role={role}
            // A stray click must not throw away what was typed.
            onInteractOutside={(event) => event.preventDefault()}
            className={cn(
              'floating relative mx-auto flex w-full flex-col gap-4 rounded-xl p-5 outline-none',
              wide ? 'max-w-xl' : 'max-w-md',
            )}
            {...returnFocus}
          >
            <div className="wrap-anywhere">
              <Primitive.Title className="pr-8 font-semibold text-[1rem] leading-6">{title}</Primitive.Title>
              <Primitive.Description className="mt-1 text-muted">{description}</Primitive.Description>
            </div>
            {children}
            <Primitive.Close asChild>
              <Button
                variant="ghost"
                size="icon-sm"
                icon={X}
                aria-label={t('close')}
                className="absolute top-4 right-4"
              />
            </Primitive.Close>
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

interface DialogActionsProps {
  dismissLabel?: string;
  /** Another way to the same end, opposite the buttons. */
  aside?: ReactNode;
  children?: ReactNode;
}

/** The dialog's own action, with the button that leaves without it. */
export function DialogActions({ dismissLabel, aside, children }: DialogActionsProps) {
  const t = useTranslations('ui');
  return (
    <div className="mt-1 flex flex-wrap items-center justify-end gap-2">
      {aside && <div className="mr-auto max-sm:mb-2 max-sm:w-full">{aside}</div>}
      <Primitive.Close asChild>
        <Button>{dismissLabel ?? t('cancel')}</Button>
      </Primitive.Close>
      {children}
    </div>
  );
}
