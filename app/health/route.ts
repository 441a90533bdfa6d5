import { database } from '@/server/database';
import { checkHealth } from '@/server/installation/check-health';

export const dynamic = 'force-dynamic';

export async function GET() {
  const health = await checkHealth(database());
  return Response.json(health, {
    status: health.status === 'ok' ? 200 : 503,
    headers: { 'cache-control': 'no-store' },
  });
}
