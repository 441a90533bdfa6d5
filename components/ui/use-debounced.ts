import { useEffect, useState } from 'react';

const TYPING_PAUSE_MS = 200;

/** The text as it was at the last pause in typing. Clearing it counts at once. */
export function useDebounced(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), text ? TYPING_PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [text]);
  return text && settled;
}
