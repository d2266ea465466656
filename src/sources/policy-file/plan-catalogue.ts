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
import { say } from '../../core/text/sentence';
import type { Draft } from '../../write/draft';
import { lookUp } from '../../write/plans/lookups';
import { removeWithParts } from '../../write/plans/removals';
import { placed } from '../yaml/places';
import { Mentions, typedValues } from './entries';
import type { EntryOf, PolicyFile } from './shape';

type DimensionEntry = EntryOf<PolicyFile['dimensions']>;
type FunctionEntry = EntryOf<EntryOf<PolicyFile['areas']>['functions']>;

/** Plans a file's dimensions and areas, and remembers what pruning would remove. */
export class CataloguePlan {
  private readonly functions: Mentions;
  private readonly roles: Mentions;
  /** Lists that the file gives: what is stored in each, and what the file has of it. */
  private readonly lists: { path: Path; stored: () => CatalogueRecord[]; given: Mentions }[] = [];

  constructor(private readonly draft: Draft) {
    this.functions = new Mentions(draft, 'function');
    this.roles = new Mentions(draft, 'role');
  }

  addDimensions(entries: PolicyFile['dimensions']): void {
    const { draft } = this;
    const given = new Mentions(draft, 'dimension');
    const firsts = [...placed(entries, 'dimensions')].filter(([{ key }, path]) => given.isFirst(key, path));
    for (const [{ values, ...fields }, path] of firsts) {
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
    for (const [entry, path] of firsts) if (entry.values) this.addValues(entry, [...path, 'values']);
    if (entries) this.lists.push({ path: ['dimensions'], stored: () => allRecords(draft.after, 'dimension'), given });
  }

  addAreas(entries: PolicyFile['areas']): void {
    const { draft } = this;
    const given = new Mentions(draft, 'area');
    for (const [{ functions, ...fields }, path] of placed(entries, 'areas')) {
      if (!given.isFirst(fields.key, path)) continue;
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
    const given = new Mentions(draft, 'value');
    const blank = {
      entity: 'value',
      dimension,
      ...undescribed(''),
      parent: null,
      facts: NO_VALUES,
      serial: NO_SERIAL,
    } as const;
    for (const [{ facts, ...fields }, path] of placed(values, ...listPath)) {
      if (!given.isFirst(fields.key, path)) continue;
      const value = draft.after.dimensions.get(dimension)?.value(fields.key) ?? blank;
      draft.put(withFields<RecordOf<'value'>>(value, { ...fields, facts: typedValues(draft, facts) }), path);
    }
    this.lists.push({ path: listPath, stored: () => draft.after.dimensions.get(dimension)?.values() ?? [], given });
  }

  private addFunction({ roles, dimensions, ...fields }: FunctionEntry, areaId: number, path: Path): void {
    const { draft } = this;
    if (!this.functions.isFirst(fields.key, path)) return;
    const declared = new Mentions(draft, 'dimension');
    const known = [...placed(dimensions, ...path, 'dimensions')].flatMap(([key, at]) =>
      declared.isFirst(key, at) && lookUp(draft, 'dimension', key, at) ? key : [],
    );
    const stored = recordByKey(draft.after, 'function', fields.key);
    const record = stored ?? { entity: 'function', ...this.fresh(), areaId, dimensions: [] };
    draft.put(withFields(record, { ...fields, areaId, dimensions: dimensions && known.sort() }), path);

    const functionId = record.id;
    for (const [entry, at] of placed(roles, ...path, 'roles')) {
      if (!this.roles.isFirst(entry.key, at)) continue;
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
