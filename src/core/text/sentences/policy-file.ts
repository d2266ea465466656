import type { Catalogue } from './catalogue';

export const POLICY_FILE = {
  'policyFile.empty': {
    en: 'A policy file has sections such as "dimensions:", "areas:" and "users:", and this one is empty.',
    it: 'Il file deve avere sezioni come "dimensions:", "areas:" e "users:", ma è vuoto.',
  },
  'policyFile.noSections': {
    en: 'A policy file has sections such as "dimensions:", "areas:" and "users:", and this one is {found}.',
    it: 'Il file deve avere sezioni come "dimensions:", "areas:" e "users:", ma contiene solo {found}.',
  },
  'policyFile.trueOrFalse': { en: 'true or false', it: 'true o false' },
  'policyFile.aTimeZone': { en: 'a time zone such as Europe/Rome', it: 'un fuso orario come Europe/Rome' },
  'policyFile.versionOne': { en: 'version 1', it: 'la versione 1' },
  'policyFile.plainValues': {
    en: 'Expected one plain value for each dimension, such as {example}.',
    it: 'Occorre un solo valore semplice per ogni dimensione, come {example}.',
  },
  'policyFile.blankRule': {
    en: 'The rule is blank. For no rule, leave it out.',
    it: 'La regola di contesto è vuota. Per non indicarne alcuna, omettere il campo.',
  },
  'policyFile.givenTwice': {
    en: 'The {what} {key} is given twice, first at {first}.',
    it: '{what, select, dimension {La dimensione} value {Il valore} area {L’area funzionale} function {La funzione} role {Il ruolo} profile {Il profilo} group {Il gruppo} other {Il nome di accesso}} {key} compare due volte, la prima in {first}.',
  },
  'policyFile.definedOtherwise': {
    en: 'The {what} {key} is defined in another way at {first}.',
    it: '{what, select, dimension {La dimensione} value {Il valore} area {L’area funzionale} function {La funzione} role {Il ruolo} profile {Il profilo} group {Il gruppo} other {L’utente}} {key} ha una definizione diversa in {first}.',
  },
  'policyFile.fieldDiffers': {
    en: '{field} has another value at {first}.',
    it: '{field} ha un valore diverso in {first}.',
  },
  'policyFile.listLeftOut': {
    en: 'The file leaves out "{list}" of {name}, so these stay: {items}. To remove them, write "{list}: {empty}".',
    it: '^{name} non ha "{list}" nel file, quindi restano: {items}. Per rimuoverli, scrivere "{list}: {empty}".',
  },
  'policyFile.sectionLeftOut': {
    en: 'The file leaves out "{list}", so none is pruned, and these stay: {items}.',
    it: 'Il file non ha la sezione "{list}", quindi non viene eliminato nulla e restano: {items}.',
  },
  'policyFile.wouldRefuse': {
    en: 'Over the old policy, apply --prune would refuse the new one. {fault}',
    it: 'Applicata con --prune alla precedente, la nuova versione verrebbe rifiutata. {fault}',
  },
  'policyFile.wouldLeaveUndone': {
    en: 'Over the old policy, apply --prune would not make these changes, since what a file leaves out or may not change stays: {records}.',
    it: 'Applicando la nuova versione con --prune non si otterrebbero queste modifiche, perché ciò che il file omette o non può modificare resta invariato: {records}.',
  },
  'policyFile.dimensionNeedsType': {
    en: 'A new dimension needs a type: {types}.',
    it: 'Per una nuova dimensione occorre indicare il tipo: {types}.',
  },
  'policyFile.otherLimits': { en: '{name} has other limits', it: '{name} ha limiti diversi' },
  'policyFile.onlyInFile': { en: '{name} is only in the file', it: '{name} compare solo nel file' },
  'policyFile.staysProtected': {
    en: '^{name} is not in the file, and stays because it is a {protection, select, SYSTEM {system} other {predefined}} {entity}.',
    it: '^{name} non compare nel file, ma resta perché è un {entity, select, group {gruppo} other {profilo}} {protection, select, SYSTEM {di sistema} other {predefinito}}.',
  },
  'policyFile.loginOfDeletedUser': {
    en: 'The login {login} is reserved for a deleted user. If this is the same person, apply with --restore-users.',
    it: 'Il nome di accesso {login} è riservato a un utente eliminato. Se si tratta della stessa persona, applicare il file con --restore-users.',
  },
  'policyFile.notInFile': { en: '{name} is not in the file', it: '{name} non compare nel file' },
  'policyFile.predefinedKeepsRights': {
    en: '^{name} is predefined, and keeps the rights that it has: {differences}.',
    it: '^{name} è predefinito e mantiene i diritti che ha: {differences}.',
  },
} as const satisfies Catalogue;
