import access from './access.json';
import account from './account.json';
import alerts from './alerts.json';
import audit from './audit.json';
import auth from './auth.json';
import branding from './branding.json';
import changes from './changes.json';
import connection from './connection.json';
import customers from './customers.json';
import dashboard from './dashboard.json';
import deviations from './deviations.json';
import directory from './directory.json';
import findings from './findings.json';
import fixes from './fixes.json';
import invitation from './invitation.json';
import linkMail from './link-mail.json';
import mail from './mail.json';
import mailTemplates from './mail-templates.json';
import newScan from './new-scan.json';
import onboarding from './onboarding.json';
import reach from './reach.json';
import reports from './reports.json';
import risk from './risk.json';
import scans from './scans.json';
import schedule from './schedule.json';
import settings from './settings.json';
import sharingLinks from './sharing-links.json';
import shell from './shell.json';
import targets from './targets.json';
import tokens from './tokens.json';
import ui from './ui.json';
import users from './users.json';

export const messages = {
  access,
  account,
  alerts,
  audit,
  auth,
  branding,
  changes,
  connection,
  customers,
  dashboard,
  deviations,
  directory,
  findings,
  fixes,
  invitation,
  mailTemplates,
  mail,
  linkMail,
  newScan,
  onboarding,
  reach,
  reports,
  risk,
  scans,
  schedule,
  settings,
  sharingLinks,
  shell,
  targets,
  tokens,
  ui,
  users,
};
