import type { ReactNode } from 'react';
import { Logo } from '@/components/shell/logo';
import { Card } from '@/components/ui/card';

interface AuthPanelProps {
  title: string;
  description?: string;
  footnote?: string;
  children: ReactNode;
}

/** The frame of the pages that are shown before anyone has signed in. */
export function AuthPanel({ title, description, footnote, children }: AuthPanelProps) {
  return (
    <main className="mx-auto flex min-h-dvh w-full max-w-104 flex-col justify-center gap-6 px-4 pt-10 pb-[12vh]">
      <div className="flex flex-col items-center text-center">
        <Logo className="mb-4 size-10" />
        <h1 className="font-semibold text-xl tracking-tight">{title}</h1>
        {description && <p className="wrap-anywhere mt-1 text-base text-muted">{description}</p>}
      </div>
      <Card className="flex flex-col gap-4 rounded-xl p-6 shadow-control">{children}</Card>
      {footnote && <p className="text-balance text-center text-muted text-xs">{footnote}</p>}
    </main>
  );
}
