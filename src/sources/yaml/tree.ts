import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException, type Event } from 'js-yaml';
import type { Path } from '../../core/model/errors';
import { quote } from '../../core/text/quote';
import { say, type Sentence } from '../../core/text/sentence';
import { syntaxMessage } from './slips';

/** Every scalar is the text that was typed, so that YAML's guesses cannot turn `00123` or `NO` into something else. */
export type Node = string | null | Node[] | Mapping;
export interface Mapping {
  [key: string]: Node;
}

export interface YamlFault {
  readonly message: Sentence;
  readonly offset: number;
}

/** Where a text stands: under a field, or as an item of that field's list. */
export interface Position {
  readonly field: string;
  readonly isItem: boolean;
}

/** What is particular to one kind of file. */
export interface Conventions {
  /** Under these fields and in lists, `null` and `~` are keys like any other. */
  readonly keyFields: ReadonlySet<string>;
  /** No fault of its syntax then repeats a value. */
  readonly holdsSecrets?: boolean;
  /** Why unquoted text is not what its author meant, if it is not. */
  plainTextFault(value: string, position: Position, typed: string, text: string): Sentence | undefined;
  /** The same for the lines under `|` or `>`. */
  blockTextFault?(typed: string): Sentence | undefined;
  /** Whether a program wrote the file, so that what looks like a slip is none. */
  isGenerated?(text: string): boolean;
}

const MAX_DEPTH = 40;
/** Aliases may repeat this many values, and one more per character, so that a small file cannot ask for much work. */
const MAX_ALIASED_VALUES = 250_000;
/** A long text counts as several values. */
const CHARACTERS_PER_VALUE = 100;

const UNNAMED: Position = { field: '', isItem: false };
const BLOCK_STYLES = new Set<number>([SCALAR_STYLE.LITERAL_BLOCK, SCALAR_STYLE.FOLDED_BLOCK]);
const PLAIN_TAGS = new Set(['!', '!!str', '!!int', '!!float', '!!bool', '!!timestamp', '!!map', '!!seq']);

export const isMapping = (node: unknown): node is Mapping =>
  typeof node === 'object' && node !== null && !Array.isArray(node);

export interface YamlDocument {
  /** Undefined if the text is not YAML. */
  readonly root: Node | undefined;
  readonly faults: readonly YamlFault[];
  /** Where the thing at this path is written or, if it is not, the nearest thing around it. */
  readonly offsetOf: (path: Path) => number;
}

export function readYaml(text: string, conventions: Conventions): YamlDocument {
  const composer = new Composer(text, conventions);
  // Places take more memory than the values do, so they are gathered in a second reading, and only for errors.
  let placed: Composer | undefined;
  const offsetOf = (path: Path) => (placed ??= new Composer(text, conventions, new Map())).offsetOf(path);
  return { root: composer.root, faults: composer.faults, offsetOf };
}

class Refusal extends Error {
  constructor(readonly sentence: Sentence) {
    super(sentence.key);
  }
}

class Composer {
  readonly root: Node | undefined;
  readonly faults: YamlFault[] = [];
  private events: Event[] = [];
  private index = 0;
  private offset = 0;
  private count = 0;
  private aliased = 0;
  private isJson: boolean | undefined;
  private isGenerated: boolean | undefined;
  private readonly anchors = new Map<string, { node: Node; size: number }>();
  private readonly shown = (value: string) => quote(this.conventions.holdsSecrets ? '…' : value);

  constructor(
    private readonly text: string,
    private readonly conventions: Conventions,
    private readonly places?: Map<Node, Map<string | number, number>>,
  ) {
    try {
      this.events = parseEvents(text, { maxDepth: MAX_DEPTH });
      this.root = this.onlyDocument();
    } catch (error) {
      if (error instanceof Refusal) this.fault(error.sentence);
      else if (!(error instanceof YAMLException)) throw error;
      else {
        const offset = error.mark?.position ?? 0;
        const reason = conventions.holdsSecrets ? error.reason.replace(/(: | ").*/s, '') : error.reason;
        this.fault(syntaxMessage(reason, text, offset, this.shown), offset);
      }
    }
    this.events = [];
  }

  offsetOf(path: Path): number {
    let [node, offset] = [this.root, 0];
    for (const step of path) {
      const place = node ? this.places?.get(node)?.get(step) : undefined;
      if (place === undefined) break;
      [node, offset] = [(node as Mapping)[step], place];
    }
    return offset;
  }

  private onlyDocument(): Node {
    let root: Node = null;
    while (this.index < this.events.length) {
      this.index++;
      const start = this.startOfNext();
      const content = this.node(false, UNNAMED);
      this.index++;
      if (root !== null && content !== null) this.fault(say('yaml.severalDocuments'), start);
      root ??= content;
    }
    return root;
  }

  private node(isKey: boolean, position: Position): Node {
    this.offset = this.startOfNext();
    const event = this.events[this.index++];
    if (!event || event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP)
      throw new Error('A value is missing.');
    const anchor = event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.alias(anchor ?? '');
    const tag = event.tagStart < 0 ? undefined : this.text.slice(event.tagStart, event.tagEnd);
    if (tag && !PLAIN_TAGS.has(tag)) {
      this.fault(say('yaml.tag', { tag: this.shown(tag) }), event.tagStart);
    }

    const countBefore = this.count++;
    let node: Node;
    if (event.type === EVENT_ID.SCALAR) {
      node = getScalarValue(this.text, event);
      this.count += Math.floor(node.length / CHARACTERS_PER_VALUE);
      const typed = this.text.slice(event.valueStart, event.valueEnd);
      if (BLOCK_STYLES.has(event.style)) this.slip(this.conventions.blockTextFault?.(typed));
      else if (event.style === SCALAR_STYLE.PLAIN && !tag) {
        this.slip(this.conventions.plainTextFault(node, position, typed, this.text));
        if (this.meansNothing(node, isKey)) node = null;
      }
    } else node = event.type === EVENT_ID.SEQUENCE ? this.sequence(position.field) : this.mapping();
    if (anchor) this.anchors.set(anchor, { node, size: this.count - countBefore });
    return node;
  }

  private slip(fault: Sentence | undefined): void {
    if (fault && !(this.isGenerated ??= this.conventions.isGenerated?.(this.text))) this.fault(fault);
  }

  private meansNothing(value: string, isKey: boolean): boolean {
    if (value !== 'null' && value !== '~') return value === '';
    return !isKey || (this.isJson ??= isJson(this.text));
  }

  private alias(name: string): Node {
    const target = this.anchors.get(name);
    if (!target) throw new Refusal(say('yaml.unknownAlias', { alias: this.shown(`*${name}`) }));
    this.count += target.size;
    this.aliased += target.size;
    const limit = MAX_ALIASED_VALUES + this.text.length;
    if (this.aliased > limit) throw new Refusal(say('yaml.tooManyAliased', { limit }));
    return target.node;
  }

  private sequence(field: string): Node[] {
    const items: Node[] = [];
    while (this.hasMore()) {
      this.place(items, items.length, this.startOfNext());
      items.push(this.node(true, { field, isItem: true }));
    }
    return items;
  }

  private mapping(): Mapping {
    const mapping: Mapping = {};
    const merged: Node[] = [];
    while (this.hasMore()) {
      const start = this.startOfNext();
      const key = this.node(true, UNNAMED);
      const field = typeof key === 'string' ? key : '';
      const value = this.node(this.conventions.keyFields.has(field), { field, isItem: false });
      if (typeof key !== 'string') this.fault(say('yaml.fieldNameNotText'), start);
      else if (key === '<<') merged.push(value);
      else if (Object.hasOwn(mapping, key)) this.fault(say('yaml.fieldTwice', { field: quote(key) }), start);
      else this.set(mapping, key, value, start);
    }
    for (const source of merged.flat()) {
      if (!isMapping(source)) throw new Refusal(say('yaml.mergesOnlyMappings'));
      for (const [key, value] of Object.entries(source)) {
        if (!Object.hasOwn(mapping, key)) this.set(mapping, key, value, this.places?.get(source)?.get(key) ?? 0);
      }
    }
    return mapping;
  }

  private set(mapping: Mapping, key: string, value: Node, offset: number): void {
    if (key !== '__proto__') mapping[key] = value;
    else Object.defineProperty(mapping, key, { value, enumerable: true, writable: true, configurable: true });
    this.place(mapping, key, offset);
  }

  private place(parent: Node, step: string | number, offset: number): void {
    this.places?.set(parent, (this.places.get(parent) ?? new Map<string | number, number>()).set(step, offset));
  }

  private hasMore(): boolean {
    if (this.events[this.index]?.type !== EVENT_ID.POP) return true;
    this.index++;
    return false;
  }

  /** An empty scalar has no place of its own, and takes that of what came before. */
  private startOfNext(): number {
    const event = this.events[this.index];
    if (!event || !('anchorStart' in event)) return this.offset;
    const start = 'valueStart' in event ? event.valueStart : 'start' in event ? event.start : event.anchorStart;
    return start < 0 ? this.offset : start;
  }

  private fault(message: Sentence, offset = this.offset): void {
    this.faults.push({ message, offset });
  }
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
