import {
  getNamedType,
  isInputObjectType,
  isInterfaceType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
  isScalarType,
  isSpecifiedScalarType,
  Kind,
  type FieldNode,
  type GraphQLNamedType,
  type GraphQLType,
} from 'graphql';
import { Fault, named, type RoleAccess } from './entries';

/** The paths of a context as a tree, so that those which cross one list go through it item by item together. */
export interface Step {
  readonly key: string;
  /** Those whose value is here. */
  readonly dimensions: string[];
  readonly next: Step[];
}

const SOURCES = ['args', 'parent', 'lookup'] as const;
export type Paths = Record<(typeof SOURCES)[number], Step[]>;

export function pathsOf({ context = {}, lookup }: RoleAccess): Paths {
  const paths: Paths = { args: [], parent: [], lookup: [] };
  for (const [dimension, path] of Object.entries(context)) {
    const [start, ...keys] = path.split('.');
    const source = SOURCES.find((each) => each === start);
    if (!source || keys.length === 0 || keys.includes('')) {
      const message = `Expected a path such as args.unit, parent.unit.code or lookup.invoice.year, found "${path}".`;
      throw new Fault(message, ['context', dimension]);
    }
    if (source === 'lookup' && lookup === undefined)
      throw new Fault('The entry has no lookup.', ['context', dimension]);
    let step: Step = { key: source, dimensions: [], next: paths[source] };
    for (const key of keys) {
      const { next } = step;
      step = next.find((each) => each.key === key) ?? { key, dimensions: [], next: [] };
      if (!next.includes(step)) next.push(step);
    }
    step.dimensions.push(dimension);
  }
  return paths;
}

/** That of a dimension whose path has this step. */
export const placeOf = ({ dimensions: [dimension], next: [next] }: Step): string[] =>
  dimension === undefined && next ? placeOf(next) : ['context', dimension ?? ''];

/** Whether the paths have reached a value. They may go on into a scalar of the service's own, which may hold JSON. */
export function endsAt(step: Step, type: GraphQLNamedType): boolean {
  const [next] = step.next;
  if (!isLeafType(type)) {
    if (step.dimensions.length === 0) return false;
    throw new Fault(
      `"${step.key}" is of the type ${type.name}. Name the field of it that has the value.`,
      placeOf(step),
    );
  }
  if (next && (!isScalarType(type) || isSpecifiedScalarType(type)))
    throw new Fault(`"${step.key}" is of the type ${type.name}, which has no field "${next.key}".`, placeOf(next));
  return true;
}

type Typed = Readonly<Record<string, { readonly type: GraphQLType }>>;

/** `lack` begins the sentence about one that is not there. */
export function checkArgumentPaths(steps: readonly Step[], inputs: Typed, lack: string): void {
  for (const step of steps) {
    const type = getNamedType(named(inputs, step.key, lack, placeOf(step)).type);
    if (!endsAt(step, type) && isInputObjectType(type))
      checkArgumentPaths(step.next, type.getFields(), `${type.name} has no field`);
  }
}

/** What to select of an object, to have the values of these paths. */
export function selectionFor(step: Step, parent: GraphQLNamedType): FieldNode {
  const selected: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: step.key } };
  if (step.key === '__typename' && step.next.length === 0) return selected;
  const fields = isObjectType(parent) || isInterfaceType(parent) ? parent.getFields() : {};
  const field = named(fields, step.key, `${parent.name} has no field`, placeOf(step));
  if (field.args.some(isRequiredArgument))
    throw new Fault(`${parent.name}.${step.key} needs arguments, which a path cannot give.`, placeOf(step));
  const type = getNamedType(field.type);
  if (endsAt(step, type)) return selected;
  const selections = step.next.map((next) => selectionFor(next, type));
  return { ...selected, selectionSet: { kind: Kind.SELECTION_SET, selections } };
}
