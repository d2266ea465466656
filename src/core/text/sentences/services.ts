import type { Catalogue } from './catalogue';

export const SERVICES = {
  'service.unreachable': {
    en: 'The service {service} cannot be reached.',
    it: 'Il servizio {service} non è raggiungibile.',
  },
  'service.cutOff': {
    en: 'The connection to the service {service} was lost.',
    it: 'La connessione con il servizio {service} si è interrotta.',
  },
  'service.slow': {
    en: 'The service {service} did not answer within {seconds} s (VARCO_SERVICE_TIMEOUT_SECONDS).',
    it: 'Il servizio {service} non ha risposto entro {seconds} s (VARCO_SERVICE_TIMEOUT_SECONDS).',
  },
  'service.redirect': {
    en: 'The service {service} answered with a redirect (status {status}), which is not followed.',
    it: 'Il servizio {service} ha risposto con un reindirizzamento (stato {status}), che non viene seguito.',
  },
  'service.page': {
    en: 'The service {service} answered with an HTML page (status {status}) instead of GraphQL.',
    it: 'Il servizio {service} ha risposto con una pagina HTML (stato {status}) anziché in GraphQL.',
  },
  'service.status': {
    en: 'The service {service} answered with the status {status}.',
    it: 'Il servizio {service} ha risposto con lo stato {status}.',
  },
  'service.notGraphql': {
    en: 'The reply of the service {service} is not GraphQL.',
    it: 'La risposta del servizio {service} non è in formato GraphQL.',
  },
  'service.tooLarge': {
    en: 'The reply of the service {service} has more than {limit, number} bytes (VARCO_MAX_SERVICE_REPLY_BYTES).',
    it: 'La risposta del servizio {service} supera {limit, number} byte (VARCO_MAX_SERVICE_REPLY_BYTES).',
  },
  'service.busy': {
    en: 'Too many requests are waiting for the service {service}. Try again shortly.',
    it: 'Troppe richieste sono in attesa del servizio {service}. Riprovare tra poco.',
  },
  'service.mayHaveRun': {
    en: 'The mutation may have run.',
    it: 'La mutazione potrebbe essere stata eseguita.',
  },
  'service.noStreams': {
    en: 'The service {service} took the subscription neither on a WebSocket nor as server-sent events.',
    it: 'Il servizio {service} non ha accettato la sottoscrizione né su WebSocket né con server-sent events.',
  },
  'service.noSchema': {
    en: 'The schema of the service {service} cannot be read. Varco’s log says why.',
    it: 'Non è possibile leggere lo schema del servizio {service}. Il motivo è indicato nel log di Varco.',
  },
  'service.misfit': {
    en: 'The service {service} is closed, since its schema does not fit the gateway file. Varco’s log names the line.',
    it: 'Il servizio {service} è chiuso perché il suo schema non corrisponde al file del gateway. La riga è indicata nel log di Varco.',
  },
  'service.badRequest': {
    en: 'Expected a GraphQL request: a "query" as text, with "variables" as an object if it has any.',
    it: 'Occorre una richiesta GraphQL: "query" come testo ed eventuali "variables" come oggetto.',
  },
  'service.noOperation': {
    en: '"operationName" must name one operation of the document.',
    it: '"operationName" deve indicare una delle operazioni del documento.',
  },
  'service.noRoot': {
    en: 'The service has no {kind}.',
    it: 'Il servizio non prevede operazioni di tipo {kind}.',
  },
  'service.mutationByGet': { en: 'A mutation needs POST.', it: 'Una mutazione richiede il metodo POST.' },
  'service.needsPreflight': {
    en: 'A GET with the session cookie needs "Content-Type: application/json" or "Apollo-Require-Preflight: true".',
    it: 'Una GET con il cookie di sessione richiede "Content-Type: application/json" oppure "Apollo-Require-Preflight: true".',
  },
  'service.tooMuchInput': {
    en: 'The arguments and variables hold more than {limit, number} values. An input object counts as all the fields of its type.',
    it: 'Gli argomenti e le variabili contengono più di {limit, number} valori. Ogni oggetto di input conta quanto tutti i campi del suo tipo.',
  },
  'service.newSchema': {
    en: 'The schema of the service {service} has changed. Subscribe again.',
    it: 'Lo schema del servizio {service} è cambiato. Occorre ripetere la sottoscrizione.',
  },
  'service.unknown': {
    en: 'There is no such service. Each one of the gateway file is at /services/KEY/graphql.',
    it: 'Il servizio richiesto non esiste. Quelli del file del gateway rispondono a /services/CHIAVE/graphql.',
  },
  'service.batchTooLarge': {
    en: 'This operation was not run, since the replies before it have {limit, number} bytes or more (VARCO_MAX_SERVICE_REPLY_BYTES).',
    it: 'L’operazione non è stata eseguita perché le risposte precedenti raggiungono {limit, number} byte (VARCO_MAX_SERVICE_REPLY_BYTES).',
  },
  'guard.role': { en: 'This needs the role {role} here.', it: 'In questo contesto occorre il ruolo {role}.' },
  'guard.unlisted': {
    en: 'The gateway does not offer this to anyone.',
    it: 'Il gateway non mette questo elemento a disposizione di alcun utente.',
  },
  'guard.notRun': {
    en: 'This was not run, since another mutation of the operation was refused.',
    it: 'La mutazione non è stata eseguita perché un’altra della stessa operazione è stata rifiutata.',
  },
  'guard.withheld': {
    en: 'The service reported an error. It is withheld, since it may be about something that you may not see.',
    it: 'Il servizio ha segnalato un errore, che non viene mostrato perché potrebbe riguardare dati non accessibili.',
  },
  'guard.malformed': {
    en: 'The reply of the service does not fit its schema here.',
    it: 'In questo punto la risposta del servizio non corrisponde al suo schema.',
  },
  'guard.lookupFailed': {
    en: 'This is refused, since its record could not be looked up.',
    it: 'La richiesta è rifiutata perché non è stato possibile consultare i dati a cui si riferisce.',
  },
  'guard.directive': {
    en: 'The directive @{name} could change what the guard decides on, so it cannot be used in this operation.',
    it: 'La direttiva @{name} potrebbe alterare i dati su cui si basa il controllo, quindi non è ammessa in questa operazione.',
  },
  'guard.tooMuch': {
    en: 'Guarding this operation would take more than {limit, number} {what, select, contexts {contexts} lookups {lookups} selections {selections} other {characters}}. Ask for less at a time.',
    it: 'Il controllo di questa operazione richiederebbe più di {limit, number} {what, select, contexts {contesti} lookups {consultazioni} selections {selezioni} other {caratteri}}. Suddividere la richiesta.',
  },
} as const satisfies Catalogue;
