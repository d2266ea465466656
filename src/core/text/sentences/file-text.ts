import type { Catalogue } from './catalogue';

export const FILE_TEXT = {
  'encoding.partlyUtf': {
    en: 'The file is partly UTF-8 and partly something else, first on line {line}. Save it again as UTF-8.',
    it: 'Il file è in parte in UTF-8 e in parte in un’altra codifica, che compare per la prima volta alla riga {line}. Occorre salvarlo di nuovo in UTF-8.',
  },
  'encoding.mixedEncodings': {
    en: 'The file is partly {encoding} and partly something else. Save it again as UTF-8.',
    it: 'Il file è in parte in {encoding} e in parte in un’altra codifica. Occorre salvarlo di nuovo in UTF-8.',
  },
  'encoding.notText': {
    en: 'This is not a text file: it has NUL characters.',
    it: 'Non è un file di testo: contiene caratteri NUL.',
  },
  'encoding.guessedEncoding': {
    en: 'The file is not UTF-8, so it was read as Windows-1252. Check its accented letters.',
    it: 'Il file non è in UTF-8 ed è stato letto come Windows-1252. Controllare le lettere accentate.',
  },
  'yaml.fenceOnLine': {
    en: 'Line {line} has a Markdown fence, which is no part of YAML.',
    it: 'La riga {line} contiene un delimitatore Markdown, che non fa parte del file.',
  },
  'yaml.slashCommentOnLine': {
    en: 'Line {line} has a comment with slashes, which neither YAML nor JSON has.',
    it: 'La riga {line} contiene un commento con le barre, che né YAML né JSON prevedono.',
  },
  'yaml.noBreakSpaceOnLine': {
    en: 'Line {line} has a no-break space where YAML needs an ordinary one.',
    it: 'La riga {line} contiene uno spazio unificatore dove YAML ne richiede uno normale.',
  },
  'yaml.invalid': {
    en: 'This is not valid YAML or JSON: {reason}.',
    it: 'Il testo non è YAML o JSON valido: {reason}.',
  },
  'yaml.quoteInsideBrackets': {
    en: 'Inside {braces} and [ ], put text with a comma, a colon or a bracket in quotes.',
    it: 'Tra {braces} e [ ], un testo che contiene una virgola, i due punti o una parentesi va messo tra virgolette.',
  },
  'yaml.colonInValue': {
    en: 'The value {value} has a colon, which YAML takes for another field. Put the value in quotes.',
    it: 'Il valore {value} contiene i due punti, che YAML scambia per un altro campo. Mettere il valore tra virgolette.',
  },
  'yaml.notOneValue': {
    en: "YAML cannot read {value} as one value. Put all of it in quotes, and write a ' inside ' ' twice.",
    it: "YAML non riesce a leggere {value} come un unico valore. Metterlo per intero tra virgolette, e raddoppiare ogni ' che si trova tra ' '.",
  },
  'yaml.needsSpaceAfterColon': {
    en: 'Line {line} needs a space after its colon.',
    it: 'Alla riga {line} manca uno spazio dopo i due punti.',
  },
  'yaml.needsHyphen': {
    en: 'Line {line} needs a hyphen and a space before its item.',
    it: 'Alla riga {line} la voce deve essere preceduta da un trattino e da uno spazio.',
  },
  'yaml.noBreakSpace': {
    en: 'This has a no-break space where YAML needs an ordinary one.',
    it: 'Qui c’è uno spazio unificatore dove YAML ne richiede uno normale.',
  },
  'yaml.slashComment': {
    en: 'This is a comment with slashes, which neither YAML nor JSON has.',
    it: 'Questo è un commento con le barre, che né YAML né JSON prevedono.',
  },
  'yaml.joinedLines': {
    en: 'YAML joins these lines into {value}. Indent the items of a list alike or, inside [ ], put commas between them.',
    it: 'YAML unisce queste righe in {value}. Dare lo stesso rientro alle voci di un elenco oppure, tra [ ], separarle con virgole.',
  },
  'yaml.hiddenField': {
    en: 'YAML reads {value} as one text. Write a field with a colon and a space after its name, or put the text in quotes.',
    it: 'YAML legge {value} come un unico testo. Far seguire al nome di un campo i due punti e uno spazio, oppure mettere il testo tra virgolette.',
  },
  'yaml.severalLogins': {
    en: 'YAML reads {value} as one login. Give each user a line of their own, or put the login in quotes.',
    it: 'YAML legge {value} come un unico nome di accesso. Indicare un utente per riga, oppure mettere il nome di accesso tra virgolette.',
  },
  'yaml.curlyQuotes': {
    en: 'The quotation marks of {value} are curly, and would be part of the name. Use straight ones.',
    it: 'Le virgolette di {value} sono curve e farebbero parte del nome. Usare quelle diritte.',
  },
  'yaml.fieldInBlock': {
    en: 'YAML reads the line {line} as part of this text. Indent it less, or put the text in quotes.',
    it: 'YAML legge la riga {line} come parte di questo testo. Ridurne il rientro, oppure mettere il testo tra virgolette.',
  },
  'yaml.severalDocuments': {
    en: 'The file must hold one YAML document, not several.',
    it: 'Il file deve contenere un solo documento YAML.',
  },
  'yaml.tag': {
    en: 'YAML reads {tag} as a tag. Put the value in quotes.',
    it: 'YAML legge {tag} come un tag. Mettere il valore tra virgolette.',
  },
  'yaml.unknownAlias': {
    en: 'YAML reads {alias} as an alias, and no anchor before it has that name.',
    it: 'YAML legge {alias} come un alias, ma nessuna àncora precedente ha quel nome.',
  },
  'yaml.tooManyAliased': {
    en: 'Aliases repeat more than {limit} values.',
    it: 'Gli alias ripetono più di {limit} valori.',
  },
  'yaml.fieldNameNotText': {
    en: "A field's name must be plain text.",
    it: 'Il nome di un campo deve essere un testo semplice.',
  },
  'yaml.fieldTwice': { en: 'The field {field} is given twice.', it: 'Il campo {field} è indicato due volte.' },
  'yaml.mergesOnlyMappings': { en: '"<<" merges only mappings.', it: '"<<" unisce solo gruppi di campi.' },
  'yaml.atPlace': { en: '{place}: {message}', it: '{place}: {message}' },
  'shape.unknownField': { en: 'Unknown field {field}.', it: 'Il campo {field} non esiste.' },
  'shape.fieldRequired': { en: 'The field {field} is required.', it: 'Il campo {field} è obbligatorio.' },
  'shape.aList': { en: 'a list', it: 'un elenco' },
  'shape.anEntry': { en: 'an entry', it: 'una voce' },
  'shape.aPlainValue': { en: 'one plain value', it: 'un solo valore semplice' },
  'shape.aMapping': { en: 'a mapping', it: 'un gruppo di campi' },
  'shape.foundNothing': {
    en: 'Expected {expected}, found nothing.',
    it: 'Occorre {expected}, ma non è indicato nulla.',
  },
  'shape.foundOther': {
    en: 'Expected {expected}, found {found}.',
    it: 'Occorre {expected}, ma è indicato {found}.',
  },
  'shape.oneOf': { en: 'one of {choices}', it: 'un valore tra {choices}' },
} as const satisfies Catalogue;
