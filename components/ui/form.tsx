'use client';

import { createContext, type ReactNode, use, useEffect, useRef, useState } from 'react';
import { ApiError } from '@/components/api/api-error';
import { useErrorText } from '@/components/api/use-error-text';
import { Button, type ButtonProps } from './button';
import { Callout } from './callout';
import { cn } from './cn';
import { useHydrated } from './use-hydrated';

interface FormState {
  busy: boolean;
  fieldErrors: Record<string, string>;
  /** A refusal that no field of this form shows. */
  generalError: Error | null;
}

const FormContext = createContext<FormState>({ busy: false, fieldErrors: {}, generalError: null });

export const useFieldError = (name: string): string | undefined => use(FormContext).fieldErrors[name];

/** Reads what a field holds, by its name. */
export type ReadField = (name: string) => string;

interface FormProps {
  /** The state of the change that `onSubmit` starts. */
  change: { isPending: boolean; error: Error | null };
  onSubmit: (text: ReadField) => void;
  className?: string;
  children: ReactNode;
}

/** The server validates. Its refusal shows beside the fields that it names, and what was typed stays. */
export function Form({ change: { isPending, error }, onSubmit, className, children }: FormProps) {
  const form = useRef<HTMLFormElement>(null);
  const [generalError, setGeneralError] = useState<Error | null>(null);

  useEffect(() => {
    const invalid = error ? [...(form.current?.querySelectorAll<HTMLElement>('[aria-invalid=true]') ?? [])] : [];
    const firstInvalid = invalid.find((control) => !control.closest('[hidden]'));
    firstInvalid?.focus();
    setGeneralError(firstInvalid ? null : error);
  }, [error]);

  return (
    <FormContext value={{ busy: isPending, fieldErrors: error instanceof ApiError ? error.fields : {}, generalError }}>
      <form
        ref={form}
        noValidate
        className={cn('flex flex-col gap-4', className)}
        onSubmit={(event) => {
          event.preventDefault();
          const data = new FormData(event.currentTarget);
          if (!isPending) onSubmit((name) => data.get(name)?.toString() ?? '');
        }}
      >
        {children}
      </form>
    </FormContext>
  );
}

export function FormError() {
  const { generalError } = use(FormContext);
  const errorText = useErrorText();
  if (!generalError) return null;
  return (
    <Callout kind="error" role="alert">
      {errorText(generalError)}
    </Callout>
  );
}

export function SubmitButton(props: ButtonProps) {
  const { busy } = use(FormContext);
  // Before React takes over, the browser itself would submit the form and put its secrets in the address.
  const hydrated = useHydrated();
  return <Button type="submit" variant="primary" busy={busy} disabled={!hydrated} {...props} />;
}
