import type { ReactNode } from 'react';

export function NumberedSteps({ children }: { children: ReactNode }) {
  return <ol className="flex flex-col gap-6 [counter-reset:step]">{children}</ol>;
}

export function NumberedStep({ title, text, children }: { title: string; text: ReactNode; children?: ReactNode }) {
  return (
    <li className="flex max-w-4xl gap-3 [counter-increment:step]">
      <span
        aria-hidden
        className="grid size-5 shrink-0 place-items-center rounded-full bg-fill font-semibold text-xs before:content-[counter(step)]"
      />
      <div className="flex min-w-0 flex-1 flex-col gap-3">
        <div>
          <h3 className="font-semibold">{title}</h3>
          <p className="text-muted">{text}</p>
        </div>
        {children}
      </div>
    </li>
  );
}
