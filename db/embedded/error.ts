/** The embedded database cannot start. The message is one line, written for whoever runs the installation. */
export class EmbeddedPostgresError extends Error {
  override readonly name = 'EmbeddedPostgresError';
}

/** The line of PostgreSQL's output that best says why it gave up. */
export function reasonIn(output: string): string {
  const lines = output.trim().split(/\r?\n/);
  return lines.findLast((line) => /FATAL|PANIC|error/.test(line)) || lines.at(-1) || 'it gave no reason';
}
