import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  description?: ReactNode;
  action?: ReactNode;
  /** Set when the state is all that the page shows, which makes its title the page's heading. */
  wholePage?: boolean;
}

export function EmptyState({ icon: Icon, title, description, action, wholePage }: EmptyStateProps) {
  const Title = wholePage ? 'h1' : 'p';
  return (
    <div className="m-auto flex max-w-md flex-col items-center px-6 py-14 text-center">
      <div className="mb-4 grid size-10 place-items-center rounded-lg border bg-subtle text-muted shadow-control">
        <Icon className="size-5" />
      </div>
      <Title className="font-semibold text-base">{title}</Title>
      {description && <p className="mt-1 text-pretty text-muted">{description}</p>}
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
