import { useRef } from 'react';

/**
 * Radix returns the focus only to a dialog's own trigger. Ours open from rows, menus and the URL, so these handlers
 * remember where the focus came from.
 */
export function useReturnFocus() {
  const opener = useRef<Element | null>(null);
  return {
    onOpenAutoFocus() {
      // A menu's item is gone by the time the dialog closes, so its menu's button stands in.
      const menuButtonId = document.activeElement?.closest('[role=menu]')?.getAttribute('aria-labelledby');
      opener.current = menuButtonId ? document.getElementById(menuButtonId) : document.activeElement;
    },
    onCloseAutoFocus(event: Event) {
      event.preventDefault();
      if (opener.current instanceof HTMLElement) opener.current.focus();
    },
  };
}
