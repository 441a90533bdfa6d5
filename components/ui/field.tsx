'use client';

import { createContext, type ReactNode, use, useId } from 'react';
import { useFieldError } from './form';

interface ControlAttributes {
  id?: string;
  name?: string;
  'aria-invalid'?: true;
  'aria-describedby'?: string;
}

const FieldContext = createContext<ControlAttributes>({});

/** What ties a control to the label, hint and error of the field around it. */
export const useFieldControl = () => use(FieldContext);

interface FieldProps {
  /** The API's name for the value, under which its errors arrive. */
  name: string;
  label: string;
  hint?: ReactNode;
  /** A problem that was found without asking the server. */
  error?: string;
  /** Sits opposite the label. */
  action?: ReactNode;
  children: ReactNode;
}

export function Field({ name, label, hint, error: localError, action, children }: FieldProps) {
  const id = useId();
  const serverError = useFieldError(name);
  const error = localError ?? serverError;
  const noteId = error || hint ? `${id}-note` : undefined;
  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <div className="flex items-center justify-between gap-2">
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        {action}
      </div>
      <FieldContext value={{ id, name, 'aria-invalid': error ? true : undefined, 'aria-describedby': noteId }}>
        {children}
      </FieldContext>
      {error ? (
        <p id={noteId} role="alert" className="wrap-anywhere whitespace-pre-line text-red text-xs">
          {error}
        </p>
      ) : (
        hint && (
          <p id={noteId} className="text-muted text-xs">
            {hint}
          </p>
        )
      )}
    </div>
  );
}
