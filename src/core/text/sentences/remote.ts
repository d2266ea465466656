import type { Catalogue } from './catalogue';

export const REMOTE = {
  'remote.partialExport': {
    en: '{cover}, and an export is of the whole policy.',
    it: '{cover}, mentre un’esportazione comprende l’intera policy.',
  },
  'remote.policyTooLarge': {
    en: 'The policy is larger than {limit} bytes.',
    it: 'La policy supera il limite di {limit} byte.',
  },
  'remote.prunesOnlyRead': {
    en: 'Pruning passes over any user whom you may not read.',
    it: 'La rimozione non riguarda gli eventuali utenti che non si ha il diritto di consultare.',
  },
  'remote.valuesFirst': {
    en: 'Only a full administrator may add values in one change with users, rights or links. Apply the values first.',
    it: 'Solo un amministratore completo può aggiungere valori nella stessa modifica di utenti, diritti o collegamenti. Occorre applicare prima i valori.',
  },
  'remote.shippedByOperator': {
    en: 'Through the API, a full administrator may create such a profile or group. Only the operator, on the database itself, may change it.',
    it: 'Tramite l’API un amministratore completo può creare un profilo o un gruppo di questo tipo. Può modificarlo solo l’operatore, direttamente sul database.',
  },
} as const satisfies Catalogue;
