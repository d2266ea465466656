import { API } from './api';
import { AUTH } from './auth';
import { COMMON } from './common';
import { EXPLANATIONS } from './explanations';
import { FILE_TEXT } from './file-text';
import { GATEWAY_FILE } from './gateway-file';
import { GUARDS } from './guards';
import { LDAP } from './ldap';
import { LDAP_CAUSES } from './ldap-causes';
import { MODEL } from './model';
import { PAIRS } from './pairs';
import { PLANS } from './plans';
import { POLICY_FILE } from './policy-file';
import { POLICY_TESTS } from './policy-tests';
import { READING } from './reading';
import { REMOTE } from './remote';
import { RULES } from './rules';
import { SERVICES } from './services';
import { SETTINGS } from './settings';
import { SPREADSHEET } from './spreadsheet';
import { STORE } from './store';
import { VALIDATION } from './validation';
import { WARNINGS } from './warnings';

export const SENTENCES = {
  ...COMMON,
  ...RULES,
  ...MODEL,
  ...EXPLANATIONS,
  ...READING,
  ...STORE,
  ...GUARDS,
  ...VALIDATION,
  ...PLANS,
  ...PAIRS,
  ...WARNINGS,
  ...SETTINGS,
  ...AUTH,
  ...FILE_TEXT,
  ...POLICY_FILE,
  ...POLICY_TESTS,
  ...SPREADSHEET,
  ...LDAP,
  ...LDAP_CAUSES,
  ...API,
  ...GATEWAY_FILE,
  ...SERVICES,
  ...REMOTE,
};
