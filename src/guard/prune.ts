import type { FieldNode } from 'graphql';
import { UNLISTED, type Clearances } from './clearances';
import { Unjudgeable } from './contexts';
import type { Finding, Outcome, Refusal, ReplyPath, ServiceError, ServiceReply, Values } from './placement';
import type { Rewritten } from './rewrite';
import { isObject, ownValue } from './rules/entries';
import { admitsAll, admitsAny, mayShow, treeOf, type ErrorTree } from './service-errors';
import type { FieldShape, ObjectShape, Shape, Shapes, Wrapping } from './shapes';
import type { Steps } from './verdicts';

/** Holds the name of an object's type, where an executor could not tell. */
export const TYPE = Symbol('type');

const SPREAD = Symbol('a null that spreads');
const LEFT_OUT = Symbol('left out');
const WITHHELD: Refusal = { cause: 'withheld' };
const MALFORMED: Refusal = { cause: 'malformed' };

/** The service's reply has its own limit. Refusals and `__typename` come on top, once for each alias and object. */
const MOST_CHARACTERS_ADDED = 16_000_000;
const CHARACTERS_OF_AN_ERROR = 150;

type Nodes = readonly FieldNode[] | undefined;

/** Builds the caller's reply afresh from the service's, so that nothing gets through which was not looked at. */
export class Pruner<E extends ServiceError> {
  private readonly findings: Finding<E>[] = [];
  private readonly path: (string | number)[] = [];
  private readonly spreadsNulls: boolean;
  private readonly order = new Map<E, number>();
  private added = 0;

  constructor(
    private readonly shapes: Shapes,
    private readonly clearances: Clearances,
    /** The root fields that were not run, by key. */
    private readonly notRun: ReadonlyMap<string, Refusal> | undefined,
  ) {
    this.spreadsNulls = !!clearances.verdicts.placement.introspect;
  }

  *prune({ data, errors = [] }: ServiceReply<E>, asked: Rewritten): Steps<Outcome<E>> {
    const { findings, shapes } = this;
    for (const error of errors) this.order.set(error, this.order.size);
    const tree = errors.length > 0 ? treeOf(errors) : undefined;
    // Without data an error is about the request. With it, one that does not say where may be about anything.
    const unplaced = tree?.here.splice(0) ?? [];
    if (unplaced.length > 0 && data !== undefined && !admitsAll(asked, shapes.plan.rulebook, this.clearances))
      this.refuse(WITHHELD, undefined);
    else for (const error of unplaced) findings.push({ path: undefined, nodes: undefined, error });
    if (isObject(data)) {
      const pruned = yield* this.object(data, shapes.root.ofType(shapes.plan.rootType), tree);
      return { data: pruned === SPREAD ? null : pruned, findings };
    }
    if (tree) yield* this.passOnSwallowed(tree, shapes.root, undefined, false);
    else this.refuse(MALFORMED, undefined);
    return { data: data === undefined && !tree?.below.size ? undefined : null, findings };
  }

  private *object(given: Values, shape: ObjectShape, errors: ErrorTree<E> | undefined) {
    const { path } = this;
    const object: Record<string | symbol, unknown> = {};
    let isSpreading = false;
    if (this.clearances.verdicts.isTimeToPause(shape.fields.length)) yield;
    for (const field of shape.fields) {
      const { key, below, wrapping } = field;
      const own = errors?.below.get(key);
      let value = ownValue(given, key);
      path.push(key);
      const refusal = this.refusalOf(field, given);
      if (refusal) value = this.refuse(refusal, field.nodes, wrapping);
      else if (field.meta) value = this.metaValue(field, shape);
      else if (below || own || value === null || value === undefined)
        value = yield* this.value(value, wrapping, field, own, false);
      path.pop();
      if (value === SPREAD) isSpreading = true;
      else if (key === '__proto__') Object.defineProperty(object, key, { value, enumerable: true, writable: true });
      else object[key] = value;
    }
    const { prefix } = this.shapes.plan;
    if (errors)
      this.passOn(errors, (step) => String(step).startsWith(prefix) || shape.fields.some(({ key }) => key === step));
    return isSpreading ? SPREAD : object;
  }

  private refusalOf({ key, site, meta }: FieldShape, given: Values): Refusal | undefined {
    const isRoot = this.path.length === 1;
    // In a list, the schema would be repeated for each item.
    if (meta) return meta === 'introspection' && !isRoot && this.spreadsNulls ? UNLISTED : undefined;
    return (isRoot ? this.notRun?.get(key) : undefined) ?? (site && this.clearances.onField(site, given));
  }

  private metaValue({ key, meta, nodes }: FieldShape, { type }: ObjectShape): unknown {
    this.add(key.length + type.name.length);
    return meta === 'typename' ? type.name : this.clearances.verdicts.placement.introspect?.(nodes);
  }

  private *value(
    given: unknown,
    wrapping: Wrapping,
    field: FieldShape,
    errors: ErrorTree<E> | undefined,
    isItem: boolean,
  ): Steps<unknown> {
    const { below, nodes } = field;
    if (this.clearances.verdicts.isTimeToPause()) yield;
    if (errors && (!below || given === null || given === undefined))
      yield* this.passOnSwallowed(errors, below, nodes, isItem);
    else if (given === undefined || (given === null && wrapping.isRequired))
      return this.refuse(MALFORMED, nodes, wrapping);
    if (given === null || given === undefined) return this.nothing(wrapping);
    if (!below) return given;
    if (wrapping.item)
      return Array.isArray(given)
        ? yield* this.list(given, wrapping, field, errors)
        : this.refuse(MALFORMED, nodes, wrapping);
    if (!isObject(given)) return this.refuse(MALFORMED, nodes, wrapping);

    const shape = below.of(given);
    // A type that the schema has only just gained may have any entry.
    if (!shape) return isItem ? LEFT_OUT : this.refuse(UNLISTED, nodes, wrapping);
    const refusal = this.clearances.onObject(shape.rules, given);
    if (isItem && (refusal || !this.keepsEdge(given, shape, errors))) return LEFT_OUT;
    if (refusal) return this.refuse(refusal, nodes, wrapping);
    const object = yield* this.object(given, shape, errors);
    if (object === SPREAD) return this.nothing(wrapping);
    if (below.isAbstract && !this.spreadsNulls) object[TYPE] = shape.type.name;
    return object;
  }

  private *list(given: unknown[], wrapping: Wrapping, field: FieldShape, errors: ErrorTree<E> | undefined) {
    const items: unknown[] = [];
    for (const [index, each] of given.entries()) {
      this.path.push(items.length);
      const item = yield* this.value(each, wrapping.item as Wrapping, field, errors?.below.get(index), true);
      this.path.pop();
      if (item === SPREAD) return this.nothing(wrapping);
      if (item !== LEFT_OUT) items.push(item);
      // A router matches these by their position.
      else if (field.nodes[0]?.name.value === '_entities' && !wrapping.item?.isRequired) items.push(null);
    }
    if (errors) this.passOn(errors, (step) => typeof step === 'number' && step in given);
    return items;
  }

  private keepsEdge(edge: Values, { node }: ObjectShape, errors: ErrorTree<E> | undefined): boolean {
    if (!node) return true;
    const given = edge[node.key];
    if (given === null) return !errors?.below.has(node.key) || admitsAny(node.shape, this.clearances);
    const shape = isObject(given) && node.shape.of(given);
    return !!shape && !this.clearances.onObject(shape.rules, given);
  }

  /** Those at an admitted object or list. One that leads to no part of it cannot be judged. */
  private passOn(errors: ErrorTree<E>, isPart: (step: string | number) => boolean): void {
    for (const error of errors.here) this.findings.push({ path: [...this.path], nodes: undefined, error });
    if (![...errors.below.keys()].every(isPart)) this.refuse(WITHHELD, undefined);
  }

  /** Those at and below a null or a leaf. If none may be shown, the null still gets a reason. */
  private *passOnSwallowed(errors: ErrorTree<E>, shape: Shape | undefined, nodes: Nodes, isItem: boolean) {
    const before = this.findings.length;
    // In the service's order, where the one that caused the null comes last.
    const all = [...errors.all()].sort(([a], [b]) => (this.order.get(a) ?? 0) - (this.order.get(b) ?? 0));
    for (const [error, rest] of all) {
      const way: ReplyPath = isItem ? [0, ...rest] : rest;
      if (!shape || mayShow(shape, way, this.clearances))
        this.findings.push({ path: [...this.path, ...rest], nodes: rest.length === 0 ? nodes : undefined, error });
      if (this.clearances.verdicts.isTimeToPause()) yield;
    }
    if (this.findings.length === before && all.length > 0) this.refuse(WITHHELD, nodes);
  }

  private refuse(refusal: Refusal, nodes: Nodes, wrapping?: Wrapping): null | typeof SPREAD {
    this.add(this.path.reduce<number>((size, key) => size + String(key).length, CHARACTERS_OF_AN_ERROR));
    this.findings.push({ path: this.path.length > 0 ? [...this.path] : undefined, nodes, refusal });
    return wrapping ? this.nothing(wrapping) : null;
  }

  private add(characters: number): void {
    if ((this.added += characters) > MOST_CHARACTERS_ADDED) throw new Unjudgeable('characters', MOST_CHARACTERS_ADDED);
  }

  private nothing({ isRequired }: Wrapping): null | typeof SPREAD {
    return isRequired && this.spreadsNulls ? SPREAD : null;
  }
}
