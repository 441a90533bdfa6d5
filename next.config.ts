import type { NextConfig } from 'next';
import createNextIntlPlugin from 'next-intl/plugin';

// Next has no option for this. The launcher sets it too; this line covers `next` run by other means.
process.env.NEXT_TELEMETRY_DISABLED = '1';

const SECURITY_HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Frame-Options': 'DENY',
  'X-Content-Type-Options': 'nosniff',
  // One-time links carry their secret in the path, which must not travel to another site.
  'Referrer-Policy': 'same-origin',
  'Permissions-Policy': 'camera=(), microphone=(), geolocation=()',
};

const config: NextConfig = {
  poweredByHeader: false,
  agentRules: false,
  devIndicators: false,
  // The dev server prints each path, and these hold secrets.
  logging: { incomingRequests: { ignore: [/\/(setup|welcome|onboard|onboarding|callback)\b/] } },
  // Otherwise builds and the dev server ask the package registry for newer releases.
  experimental: { agentUpgrade: false },
  images: { unoptimized: true },
  outputFileTracingRoot: import.meta.dirname,
  turbopack: { root: import.meta.dirname },
  // `npm run typecheck` does this. Starting the product should not wait for it.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: [
    '@azure/msal-node',
    '@cj-tech-master/excelts',
    '@microsoft/microsoft-graph-client',
    '@node-rs/argon2',
    '@peculiar/x509',
    '@react-pdf/renderer',
    'pg',
    'pg-boss',
    'pino',
    'reflect-metadata',
    'sanitize-html',
    'sharp',
  ],
  headers: async () => [
    { source: '/:path*', headers: Object.entries(SECURITY_HEADERS).map(([key, value]) => ({ key, value })) },
    // Pages get their policy from proxy.ts, with a nonce.
    {
      source: '/api/:path*',
      headers: [{ key: 'Content-Security-Policy', value: "default-src 'none'; frame-ancestors 'none'" }],
    },
  ],
};

export default createNextIntlPlugin('./server/i18n/request.ts')(config);
