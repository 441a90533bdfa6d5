import { type ReactNode, useId } from 'react';

interface SectionProps {
  title: string;
  /** Sits opposite the title: a count, or a link to the whole list. */
  aside?: ReactNode;
  /** 3 inside a dialog or drawer, whose own title is level 2. */
  level?: 2 | 3;
  children: ReactNode;
}

export function Section({ title, aside, level = 2, children }: SectionProps) {
  const id = useId();
  const Heading = level === 2 ? 'h2' : 'h3';
  return (
    <section aria-labelledby={id} className="flex min-w-0 flex-col gap-2.5">
      <div className="flex items-center justify-between gap-3">
        <Heading id={id} className={level === 2 ? 'font-semibold text-base' : 'font-semibold'}>
          {title}
        </Heading>
        {aside && <div className="text-muted">{aside}</div>}
      </div>
      {children}
    </section>
  );
}
