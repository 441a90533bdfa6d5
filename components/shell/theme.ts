export const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

/** A cookie, so that the server's HTML already has the right theme and no script has to run first. */
export const THEME_COOKIE = 'theme';
const ONE_YEAR_SECONDS = 365 * 24 * 3600;

export const parseTheme = (value: string | undefined): Theme => THEMES.find((theme) => theme === value) ?? 'system';

export const appliedTheme = () => parseTheme(document.documentElement.dataset.theme);

export function applyTheme(theme: Theme) {
  document.documentElement.dataset.theme = theme;
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing on pages served over plain HTTP.
  document.cookie = `${THEME_COOKIE}=${theme}; path=/; max-age=${ONE_YEAR_SECONDS}; samesite=lax`;
}
