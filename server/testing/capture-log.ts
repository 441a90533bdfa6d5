import { symbols } from 'pino';
import { onTestFinished, vi } from 'vitest';
import { log } from '../log';

/** Every line that this process logs, at every level, until the test ends. */
export function captureLog() {
  const lines: string[] = [];
  const stream = Reflect.get(log, symbols.streamSym) as { write(line: string): void };
  const spy = vi.spyOn(stream, 'write').mockImplementation((line) => void lines.push(line));
  const { level } = log;
  log.level = 'debug';
  onTestFinished(() => {
    log.level = level;
    spy.mockRestore();
  });
  return lines;
}
