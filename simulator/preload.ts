// For `node --import`: routes a whole process to the simulator before any of its own code runs.
import { routeFetchToSimulator } from './route-fetch';
import { routeRedirectsToSimulator } from './route-redirects';

const url = process.env.CLEARVIEW_SIMULATOR_URL;
if (!url) throw new Error("Set CLEARVIEW_SIMULATOR_URL to the simulator's address.");
routeFetchToSimulator(url);
routeRedirectsToSimulator(url);
