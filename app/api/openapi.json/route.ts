import { describeApi } from '@/server/api/openapi';

export const dynamic = 'force-static';

export const GET = () => Response.json(describeApi());
