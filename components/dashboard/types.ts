import type { OperationOutput } from '@/server/api/handlers';

export type Dashboard = OperationOutput<'getDashboard'>;
export type TrendDay = Dashboard['trend'][number];
export type Standing = OperationOutput<'listStandings'>['items'][number];
export type SiteStanding = OperationOutput<'listSiteStandings'>['items'][number];
