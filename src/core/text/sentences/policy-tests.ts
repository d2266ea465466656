import type { Catalogue } from './catalogue';

export const POLICY_TESTS = {
  'policyTest.noSections': {
    en: 'A test file has the sections "policy:" and "tests:".',
    it: 'Un file di test deve avere le sezioni "policy:" e "tests:".',
  },
  'policyTest.sectionNeeded': {
    en: 'A test file needs {section, select, policy {the files of its policy} other {at least one case}} under "{section}:".',
    it: 'La sezione "{section}:" deve indicare {section, select, policy {i file da verificare} other {almeno un caso}}.',
  },
  'policyTest.noExpectation': {
    en: 'This case expects nothing. Give it "allow", "deny", "conditional" or "never".',
    it: 'Il caso non verifica nulla. Indicare "allow", "deny", "conditional" oppure "never".',
  },
  'policyTest.emptyList': {
    en: 'The list is empty, so it would test nothing.',
    it: 'L’elenco è vuoto, quindi non verificherebbe nulla.',
  },
  'policyTest.roleTwice': {
    en: 'This case already expects an outcome for {role}.',
    it: 'Il caso prevede già un esito per il ruolo {role}.',
  },
  'policyTest.blankValue': {
    en: 'The value is blank. For no value, leave the dimension out.',
    it: 'Il valore è vuoto. Per non indicarne alcuno, omettere la dimensione.',
  },
  'policyTest.unlistedValue': {
    en: '{dimension} does not list the value {value}.',
    it: 'Il valore {value} non è tra quelli della dimensione {dimension}.',
  },
  'policyTest.besideNever': {
    en: 'A "never" speaks of every user and every context, so its case takes no {field}.',
    it: 'Un "never" riguarda ogni utente e ogni contesto, quindi il suo caso non ammette il campo {field}.',
  },
  'policyTest.noUsers': {
    en: 'The policy has no users, so this would hold of any policy. Add fixtures under "users:".',
    it: 'Non ci sono utenti, quindi la verifica riuscirebbe in ogni caso. Aggiungere utenti di prova nella sezione "users:".',
  },
  'policyTest.whereNeverMet': {
    en: 'No context meets this rule, so the case could not fail.',
    it: 'Nessun contesto soddisfa questa regola, quindi il caso non potrebbe fallire.',
  },
  'policyTest.notAFixture': {
    en: 'The policy already has the user {login}. A fixture needs a login of its own.',
    it: 'L’utente {login} esiste già nei file da verificare. Un utente di prova deve avere un nome di accesso proprio.',
  },
} as const satisfies Catalogue;
