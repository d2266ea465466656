import { allRecords, recordByKey } from '../../core/engine/keys';
import { isGatewayKey } from '../../core/model/built-ins';
import type { Path } from '../../core/model/errors';
import {
  NO_SERIAL,
  NO_VALUES,
  undescribed,
  withFields,
  type CatalogueRecord,
  type RecordOf,
} from '../../core/model/records';
import { DIMENSION_TYPES } from '../../core/rules/domain';
import { quote } from '../../core/text/quote';
import { say } from '../../core/text/sentence';
import type { Draft } from '../../write/draft';
import { lookUp } from '../../write/plans/lookups';
import { removeWithParts } from '../../write/plans/removals';
import { placed } from '../yaml/places';
import { typedValues } from './entries';
import type { EntryOf, PolicyFile } from './shape';

type DimensionEntry = EntryOf<PolicyFile['dimensions']>;
type FunctionEntry = EntryOf<EntryOf<PolicyFile['areas']>['functions']>;

/** Plans a file's dimensions and areas, and remembers what pruning would remove. */
export class CataloguePlan {
  private readonly functions = new Set<string>();
  private readonly roles = new Set<string>();
  /** Lists that the file gives: what is stored in each, and what the file has of it. */
  private readonly lists: { path: Path; stored: () => CatalogueRecord[]; given: Set<string> }[] = [];

  constructor(private readonly draft: Draft) {}

  addDimensions(entries: PolicyFile['dimensions']): void {
    const { draft } = this;
    const all = [...placed(entries, 'dimensions')];
    const given = new Set(all.map(([{ key }]) => key));
    for (const [{ values, ...fields }, path] of all) {
      const stored = recordByKey(draft.after, 'dimension', fields.key);
      if (!stored && !fields.type) {
        draft.refuse('INVALID', say('policyFile.dimensionNeedsType', { types: DIMENSION_TYPES.join(', ') }), [
          ...path,
          'type',
        ]);
      }
      const type = values ? 'tree' : 'string';
      const blank = {
        entity: 'dimension',
        ...undescribed(''),
        type,
        ignoreCase: false,
        userAttribute: false,
        serial: NO_SERIAL,
      } as const;
      draft.put(withFields<RecordOf<'dimension'>>(stored ?? blank, fields), path);
    }
    // Only now, since a fact may be about a dimension that comes later.
    for (const [entry, path] of all) if (entry.values) this.addValues(entry, [...path, 'values']);
    if (entries) this.lists.push({ path: ['dimensions'], stored: () => allRecords(draft.after, 'dimension'), given });
  }

  addAreas(entries: PolicyFile['areas']): void {
    const { draft } = this;
    const given = new Set<string>();
    for (const [{ functions, ...fields }, path] of placed(entries, 'areas')) {
      given.add(fields.key);
      const area = recordByKey(draft.after, 'area', fields.key) ?? { entity: 'area', ...this.fresh() };
      draft.put(withFields(area, fields), path);
      for (const [entry, at] of placed(functions, ...path, 'functions')) this.addFunction(entry, area.id, at);
      const stored = () => draft.after.functions.all().filter(({ areaId }) => areaId === area.id);
      if (functions) this.lists.push({ path: [...path, 'functions'], stored, given: this.functions });
    }
    if (entries) this.lists.push({ path: ['areas'], stored: () => allRecords(draft.after, 'area'), given });
  }

  prune(): void {
    for (const { path, stored, given } of this.lists) {
      for (const record of stored()) {
        const isBuiltIn = 'id' in record && isGatewayKey(record.key);
        if (!given.has(record.key) && !isBuiltIn) removeWithParts(this.draft, record, path);
      }
    }
  }

  private addValues({ key: dimension, values }: DimensionEntry, listPath: Path): void {
    const { draft } = this;
    const given = new Set<string>();
    const blank = {
      entity: 'value',
      dimension,
      ...undescribed(''),
      parent: null,
      facts: NO_VALUES,
      serial: NO_SERIAL,
    } as const;
    for (const [{ facts, ...fields }, path] of placed(values, ...listPath)) {
      given.add(fields.key);
      const value = draft.after.dimensions.get(dimension)?.value(fields.key) ?? blank;
      draft.put(withFields<RecordOf<'value'>>(value, { ...fields, facts: typedValues(draft, facts) }), path);
    }
    this.lists.push({ path: listPath, stored: () => draft.after.dimensions.get(dimension)?.values() ?? [], given });
  }

  private addFunction({ roles, dimensions, ...fields }: FunctionEntry, areaId: number, path: Path): void {
    const { draft } = this;
    this.functions.add(fields.key);
    const known = [...placed(dimensions, ...path, 'dimensions')].flatMap(([key, at]) => {
      const first = dimensions?.indexOf(key);
      if (first === at.at(-1)) return lookUp(draft, 'dimension', key, at) ? key : [];
      const twice = say('policyFile.givenTwice', { what: 'dimension', key: quote(key), first: `dimensions[${first}]` });
      draft.refuse('DUPLICATE', twice, at);
      return [];
    });
    const stored = recordByKey(draft.after, 'function', fields.key);
    const record = stored ?? { entity: 'function', ...this.fresh(), areaId, dimensions: [] };
    draft.put(withFields(record, { ...fields, areaId, dimensions: dimensions && known.sort() }), path);

    const functionId = record.id;
    for (const [entry, at] of placed(roles, ...path, 'roles')) {
      this.roles.add(entry.key);
      const role = recordByKey(draft.after, 'role', entry.key) ?? { entity: 'role', ...this.fresh(), functionId };
      draft.put(withFields(role, { ...entry, functionId }), at);
    }
    const storedRoles = () => draft.after.roles.all().filter((role) => role.functionId === functionId);
    if (roles) this.lists.push({ path: [...path, 'roles'], stored: storedRoles, given: this.roles });
  }

  private fresh() {
    return { id: this.draft.newId(), ...undescribed('') };
  }
}
