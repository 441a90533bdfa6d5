import type { LucideIcon } from 'lucide-react';
import { Slot } from 'radix-ui';
import type { ComponentProps, MouseEvent } from 'react';
import { cn } from './cn';
import { Spinner } from './spinner';

const VARIANTS = {
  primary: 'bg-accent-solid text-white shadow-control hover:brightness-95',
  secondary: 'border border-line-strong bg-raised text-ink shadow-control hover:bg-fill',
  ghost: 'text-muted hover:bg-fill hover:text-ink',
  danger: 'bg-red-solid text-white shadow-control hover:brightness-95',
};

const SIZES = {
  sm: 'h-7 px-2.5 [&_svg]:size-3.5',
  md: 'h-8 px-3',
  icon: 'size-8',
  'icon-sm': 'size-7 [&_svg]:size-3.5',
};

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
  /** Shows a spinner and ignores clicks. Unlike `disabled`, it keeps the keyboard's focus where it is. */
  busy?: boolean;
  /** Gives the look to the only child, such as a link. */
  asChild?: boolean;
}

const ignoreClick = (event: MouseEvent) => event.preventDefault();

export function Button({
  variant = 'secondary',
  size = 'md',
  icon: Icon,
  busy = false,
  asChild = false,
  className,
  children,
  onClick,
  ...props
}: ButtonProps) {
  const Element = asChild ? Slot.Root : 'button';
  return (
    <Element
      type={asChild ? undefined : 'button'}
      aria-disabled={busy || undefined}
      onClick={busy ? ignoreClick : onClick}
      className={cn(
        'inline-flex shrink-0 items-center justify-center gap-1.5 whitespace-nowrap rounded-md font-medium text-sm',
        'disabled:pointer-events-none disabled:opacity-50 aria-disabled:cursor-default aria-disabled:opacity-70',
        VARIANTS[variant],
        SIZES[size],
        className,
      )}
      {...props}
    >
      {busy ? <Spinner /> : Icon && <Icon />}
      <Slot.Slottable>{children}</Slot.Slottable>
    </Element>
  );
}
