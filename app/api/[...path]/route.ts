import { handleRequest } from '@/server/api/handle-request';
import { sessionActor } from '@/server/auth/session';
import { database } from '@/server/database';

export const dynamic = 'force-dynamic';

const handle = (request: Request) => handleRequest(database(), request, sessionActor);

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
