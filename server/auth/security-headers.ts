const ONE_YEAR_SECONDS = 365 * 24 * 3600;

interface PageOptions {
  nonce: string;
  https: boolean;
  /** React's development build rebuilds the server's stack traces with `eval`. */
  development: boolean;
}

/** The headers of a page that depend on the request or the settings. The fixed ones are in next.config.ts. */
export function pageSecurityHeaders({ nonce, https, development }: PageOptions) {
  // No form-action: browsers apply it to redirects too, and a sign-in may be passed on to any identity provider.
  const policy = [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${development ? " 'unsafe-eval'" : ''}`,
    // The preview of a report reads its PDF in a worker, and a worker cannot be given a nonce.
    "worker-src 'self'",
    // Radix and the toasts place themselves with inline styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    'content-security-policy': policy.join('; '),
    ...(https && { 'strict-transport-security': `max-age=${ONE_YEAR_SECONDS}` }),
  };
}
