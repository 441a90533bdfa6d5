import { CopyButton } from './copy-button';

/** Text to paste elsewhere. It wraps rather than scrolls, so that all of it is seen before it is run. */
export function CodeBlock({ value, label }: { value: string; label: string }) {
  return (
    <div className="flex items-start gap-2 rounded-lg border bg-subtle py-2 pr-2 pl-3">
      <pre className="wrap-anywhere min-w-0 flex-1 whitespace-pre-wrap font-mono text-xs leading-5">{value}</pre>
      <CopyButton value={value} label={label} />
    </div>
  );
}
