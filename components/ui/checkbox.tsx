import { type ComponentProps, useId } from 'react';

interface CheckboxProps extends ComponentProps<'input'> {
  label: string;
  hint?: string;
}

export function Checkbox({ label, hint, ...props }: CheckboxProps) {
  const id = useId();
  return (
    <div className="flex items-start gap-2.5">
      <input
        type="checkbox"
        id={id}
        aria-describedby={hint && `${id}-hint`}
        className="mt-0.5 size-4 shrink-0 cursor-pointer accent-accent-solid"
        {...props}
      />
      <div>
        <label htmlFor={id} className="block cursor-pointer font-medium">
          {label}
        </label>
        {hint && (
          <p id={`${id}-hint`} className="text-muted text-xs">
            {hint}
          </p>
        )}
      </div>
    </div>
  );
}
