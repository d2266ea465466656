import type { Catalogue } from './catalogue';

export const GATEWAY_FILE = {
  'gatewayFile.namesUnchecked': {
    en: 'The roles and dimensions of {path} were not checked, since the policy has errors.',
    it: 'I ruoli e le dimensioni di {path} non sono stati verificati, perché il file dei diritti contiene errori.',
  },
  'gatewayFile.typesUnchecked': {
    en: 'The types and fields of the service {service} were not checked, since it names no "schema" file that can be read here.',
    it: 'I tipi e i campi del servizio {service} non sono stati verificati, perché non è indicato un file "schema" leggibile da qui.',
  },
  'gatewayFile.unreadable': {
    en: 'Cannot read {path}, which VARCO_GATEWAY_FILE names: {reason}',
    it: 'Impossibile leggere {path}, indicato in VARCO_GATEWAY_FILE: {reason}',
  },
  'gatewayFile.noSections': {
    en: 'A gateway file has the sections "services:" and "routes:", and this one has neither.',
    it: 'Il file deve avere le sezioni "services:" o "routes:", ma mancano entrambe.',
  },
  'gatewayFile.blank': { en: 'This is empty.', it: 'Non è indicato nulla.' },
  'gatewayFile.anEntry': {
    en: 'public, signed-in or an entry with a role',
    it: 'public, signed-in o una voce con un ruolo',
  },
  'gatewayFile.aMethod': { en: 'an HTTP method such as GET', it: 'un metodo HTTP come GET' },
  'gatewayFile.idleDimension': {
    en: 'The dimension {dimension} does not limit the role {role}: its function does not declare it, and no fact leads to one that it declares.',
    it: 'La dimensione {dimension} non limita il ruolo {role}: la sua funzione non la dichiara e nessun fatto porta a una dimensione dichiarata.',
  },
  'gatewayFile.keyTwice': {
    en: 'The service {key} is given twice, first at {first}.',
    it: 'Il servizio {key} compare due volte, la prima in {first}.',
  },
  'gatewayFile.badKey': {
    en: 'The key {key} is part of an address. It may hold up to 100 of A-Z, a-z, 0-9 and _ . -, and cannot start with a dot or a hyphen.',
    it: 'La chiave {key} fa parte di un indirizzo. Può contenere fino a 100 caratteri tra A-Z, a-z, 0-9 e _ . -, e non può iniziare con un punto o un trattino.',
  },
  'gatewayFile.badAddress': {
    en: 'Expected a valid address that starts with {starts}.',
    it: 'Occorre un indirizzo valido che inizi con {starts}.',
  },
  'gatewayFile.addressWithCredentials': {
    en: 'An address cannot hold a user or a password. Send them in "headers:".',
    it: 'Un indirizzo non può contenere un utente o una password. Indicarli in "headers:".',
  },
  'gatewayFile.addressWithFragment': {
    en: 'An address cannot have a fragment, which starts with #.',
    it: 'Un indirizzo non può avere un frammento, che inizia con #.',
  },
  'gatewayFile.headersNoMapping': {
    en: 'Expected a name, a colon, a space and a value for each header.',
    it: 'Per ogni intestazione occorrono un nome, i due punti, uno spazio e un valore.',
  },
  'gatewayFile.badHeaderName': {
    en: 'This is not a valid name for a header.',
    it: 'Non è un nome valido per un’intestazione.',
  },
  'gatewayFile.ownHeader': {
    en: 'The header {name} is for Varco alone to set.',
    it: 'L’intestazione {name} è riservata a Varco.',
  },
  'gatewayFile.badHeaderValue': {
    en: "A header's value must be one line of printable ASCII.",
    it: 'Il valore di un’intestazione deve essere una sola riga di caratteri ASCII stampabili.',
  },
  'gatewayFile.badVariable': {
    en: 'Write a variable as {example}, with only letters, digits and _ in its name.',
    it: 'Una variabile si scrive come {example}, con un nome di sole lettere, cifre e _.',
  },
  'gatewayFile.unsetVariable': {
    en: 'The environment variable {name} is unset or empty.',
    it: 'La variabile d’ambiente {name} non è impostata o è vuota.',
  },
  'gatewayFile.accessOrRole': {
    en: 'A route needs either "access:" or "role:", and not both.',
    it: 'Per ogni voce di "routes" occorre indicare "access:" oppure "role:", ma non entrambi.',
  },
  'gatewayFile.contextWithoutRole': {
    en: 'A context needs a role. With "access:" it would limit nothing.',
    it: 'Un contesto richiede un ruolo. Con "access:" non limiterebbe nulla.',
  },
  'gatewayFile.headAlone': {
    en: 'HEAD counts as GET, so it never matches by itself. Write GET.',
    it: 'HEAD vale come GET e da solo non corrisponde mai. Indicare GET.',
  },
  'gatewayFile.badHost': {
    en: 'Expected one host name, without a scheme, a port or a wildcard, found {host}.',
    it: 'Occorre un solo nome di host, senza schema, porta o caratteri jolly, ma è indicato {host}.',
  },
  'gatewayFile.relativePath': { en: 'A path starts with a slash.', it: 'Un percorso deve iniziare con una barra.' },
  'gatewayFile.doubtfulPath': {
    en: 'This would never match. A request is refused if its path has a . or .. segment, //, a backslash, a semicolon, a #, a control character, an encoded slash or a stray %.',
    it: 'Non corrisponderebbe mai. Una richiesta è rifiutata se il percorso contiene un segmento . o .., //, una barra rovesciata, un punto e virgola, un #, un carattere di controllo, una barra codificata o un % isolato.',
  },
  'gatewayFile.badSegment': {
    en: 'The segment {segment} is neither plain text, nor a parameter such as :unit, nor a final *. A path has no query, and a sign that is meant as it stands is percent-encoded.',
    it: 'Il segmento {segment} non è un testo semplice, né un parametro come :unit, né un * finale. Un percorso non ha una query, e un segno da intendere alla lettera va codificato con %.',
  },
  'gatewayFile.parameterTwice': {
    en: 'The path has the parameter {name} twice.',
    it: 'Il parametro {name} compare due volte nel percorso.',
  },
  'gatewayFile.noParameter': { en: 'The path has no parameter {name}.', it: 'Il percorso non ha il parametro {name}.' },
  'gatewayFile.badSource': {
    en: 'Expected path.NAME or query.NAME, found {found}.',
    it: 'Occorre path.NOME o query.NOME, ma è indicato {found}.',
  },
  'gatewayFile.hiddenRoute': {
    en: 'No request reaches this route, since {first} takes them all first.',
    it: 'Nessuna richiesta raggiunge questa voce, perché {first} le intercetta tutte prima.',
  },

  'forwardAuth.noRequest': {
    en: 'The proxy must name the request, in X-Forwarded-Method and X-Forwarded-Uri.',
    it: 'Il proxy deve indicare la richiesta in X-Forwarded-Method e X-Forwarded-Uri.',
  },
  'forwardAuth.disagreement': {
    en: 'The X-Forwarded and X-Original headers name more than one request.',
    it: 'Le intestazioni X-Forwarded e X-Original indicano più di una richiesta.',
  },
  'forwardAuth.tooManyHeaders': { en: 'The request has too many headers.', it: 'La richiesta ha troppe intestazioni.' },
  'forwardAuth.doubtfulHost': {
    en: "The request's host is missing or cannot be read.",
    it: 'L’host della richiesta manca o non è leggibile.',
  },
  'forwardAuth.doubtfulMethod': {
    en: "The request's method is overridden or cannot be read.",
    it: 'Il metodo della richiesta è sostituito da un altro o non è leggibile.',
  },
  'forwardAuth.doubtfulPath': {
    en: 'Servers read this path in different ways, so it is refused.',
    it: 'Il percorso è rifiutato perché i server lo interpretano in modi diversi.',
  },
  'forwardAuth.doubtfulParameter': {
    en: 'The parameter {name} is repeated, or written so that servers read it in different ways.',
    it: 'Il parametro {name} è ripetuto, oppure è scritto in una forma che i server interpretano in modi diversi.',
  },
  'forwardAuth.unreadableValue': {
    en: 'The value {value} cannot be read for its dimension.',
    it: 'Il valore {value} non è valido per la sua dimensione.',
  },
  'forwardAuth.noRoute': {
    en: 'No route matches this request.',
    it: 'Nessun percorso configurato corrisponde a questa richiesta.',
  },
  'forwardAuth.notAllowed': { en: 'You are not allowed to make this request.', it: 'La richiesta non è autorizzata.' },
} as const satisfies Catalogue;
