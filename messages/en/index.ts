import auth from './auth.json';
import connection from './connection.json';
import customers from './customers.json';
import deviations from './deviations.json';
import newScan from './new-scan.json';
import overview from './overview.json';
import risk from './risk.json';
import scans from './scans.json';
import settings from './settings.json';
import shell from './shell.json';
import targets from './targets.json';
import ui from './ui.json';

export const messages = {
  auth,
  connection,
  customers,
  deviations,
  newScan,
  overview,
  risk,
  scans,
  settings,
  shell,
  targets,
  ui,
};
