import { type Drawing, type DxfRecord, type Tag, tableEntry } from '../../dxf/read/drawing.js';
import { unescaped } from '../../dxf/read/escapes.js';
import { handleText, layerOf, nameOf } from '../../dxf/read/groups.js';
import { wildcardTest } from '../../dxf/read/wildcards.js';
import type { Contents, Item } from '../item.js';
import { DEFAULT_TOLERANCE, type DiffOptions, textMasks } from '../options.js';
import { sidedEntities } from './sided.js';

/** A definition that something in the drawing refers to. */
export interface Use {
  /** `LAYER`, `BLOCK`, `MLINESTYLE`, … */
  type: string;
  name: string;
  record: DxfRecord | undefined;
  count: number;
}

/** Gives the one spelling by which a name is known, whatever its letter case. */
export type Speller = (key: string, name: string) => string;

/** Each name as it was first met. Two drawings share one, so that their names can be compared as they stand. */
export function firstSpellings(): Speller {
  const spellings = new Map<string, string>();
  return (key, name) => {
    if (!spellings.has(key)) spellings.set(key, name);
    return spellings.get(key) ?? name;
  };
}

export function definitionKey(type: string, name: string): string {
  return `${type} ${name.toUpperCase()}`;
}

export function isAnonymous(block: string): boolean {
  return block.startsWith('*');
}

/** What is needed, and what is learnt, while the entities of one drawing are normalised. */
export class Context {
  readonly tolerance: number;
  /** By `definitionKey`. It grows as definitions refer to others. */
  readonly uses: Map<string, Use> = new Map();
  /** The types of entity that have been met, `wide` after a polyline with width, and `dashes` after such a linetype. */
  readonly holds: Set<string> = new Set();
  readonly blocks: Map<string, Contents> = new Map();
  readonly ignoresLayer: (name: string) => boolean;
  readonly ignoresType: (name: string) => boolean;
  private readonly masks: RegExp[];
  private readonly asWritten: Map<string, Map<string, Use>> = new Map();
  /** The facts of the last item of each family on each layer. */
  private readonly latestFacts: Map<string, Map<string, Item['facts']>> = new Map();
  private sided: Set<DxfRecord> | undefined;
  private dictionaryNames: Map<string, string> | undefined;

  constructor(
    readonly drawing: Drawing,
    readonly options: DiffOptions,
    private readonly spell: Speller,
  ) {
    this.tolerance = options.tolerance ?? DEFAULT_TOLERANCE;
    this.ignoresLayer = wildcardTest(options.ignoreLayers ?? []);
    this.ignoresType = wildcardTest(options.ignoreTypes ?? []);
    this.masks = textMasks(options);
  }

  /** Inside a block, layer 0 stands for the layer of the insert. */
  ignores(record: DxfRecord, inBlock: boolean): boolean {
    const layer = layerOf(record);
    return this.ignoresType(record.type) || (this.ignoresLayer(layer) && !(inBlock && layer === '0'));
  }

  masked(text: string): string {
    return this.masks.reduce((rest, mask) => rest.replace(mask, (match) => match && '…'), text);
  }

  /** Most items have the facts of the last of their family on their layer. They then share one object. */
  sharedFacts({ family, layer, facts }: Item): Item['facts'] {
    const byLayer = this.latestFacts.get(family) ?? new Map<string, Item['facts']>();
    const latest = byLayer.get(layer);
    if (latest && holdsAll(latest, facts) && holdsAll(facts, latest)) return latest;
    this.latestFacts.set(family, byLayer.set(layer, facts));
    return facts;
  }

  /** Counts one use of a definition, and gives its name. */
  use(type: string, name: string, object?: DxfRecord): string {
    let use = this.asWritten.get(type)?.get(name);
    if (!use) {
      const key = definitionKey(type, name);
      const record =
        type === 'BLOCK' ? this.drawing.blocks.get(name.toUpperCase())?.record : tableEntry(this.drawing, type, name);
      const spelling = this.spell(key, nameOf(record?.tags ?? [], 2, name));
      use = this.uses.get(key) ?? { type, name: spelling, record: record ?? object, count: 0 };
      this.uses.set(key, use);
      this.asWritten.set(type, (this.asWritten.get(type) ?? new Map()).set(name, use));
    }
    use.count++;
    return use.name;
  }

  /** The name of the table entry or object with this handle. Empty if there is none. */
  nameAt(handle: Tag['value'] | undefined): string {
    const target = this.drawing.objects.get(handleText(handle));
    if (!target) return '';
    if (this.drawing.tables.has(target.type)) return nameOf(target.tags, 2) || nameOf(target.tags, 3);
    this.dictionaryNames ??= dictionaryNames(this.drawing);
    return this.dictionaryNames.get(handleText(handle)) ?? '';
  }

  /** What a pointer names, counted as a use. Empty for a pointer to nothing, or to an entity. */
  pointee(handle: Tag['value']): string {
    const target = this.drawing.objects.get(handleText(handle));
    const name = this.nameAt(handle);
    // The file of an image or an underlay, and the page in it.
    if (target && /DEF(?:INITION)?$/.test(target.type))
      return `${nameOf(target.tags, 1)} ${nameOf(target.tags, 2)}`.trim();
    if (!target || !name || isAnonymous(name)) return '';
    if (target.type === 'LTYPE' && /^By(?:Layer|Block)$/i.test(name)) return name.toUpperCase();
    return this.use(target.type === 'BLOCK_RECORD' ? 'BLOCK' : target.type, name, target);
  }

  /** Whether a line of this entity looks the same drawn from its other end. */
  isReversible(record: DxfRecord): boolean {
    this.sided ??= sidedEntities(this.drawing);
    return !this.sided.has(record);
  }

  /** The object that an entity keeps under these names in its extension dictionary. */
  attached(record: DxfRecord, ...names: string[]): DxfRecord | undefined {
    let found = this.drawing.objects.get(record.extension ?? '');
    for (const name of names) {
      const at = found?.tags.findIndex((tag) => tag.code === 3 && tag.value === name) ?? -1;
      found = at < 0 ? undefined : this.drawing.objects.get(handleText(found?.tags[at + 1]?.value));
    }
    return found;
  }
}

function holdsAll(facts: Item['facts'], others: Item['facts']): boolean {
  for (const name in others) if (facts[name] !== others[name]) return false;
  return true;
}

/** The name under which a dictionary lists each object, by handle. */
function dictionaryNames({ objects }: Drawing): Map<string, string> {
  const names = new Map<string, string>();
  for (const { type, tags } of objects.values()) {
    if (!type.includes('DICTIONARY')) continue;
    for (const [at, { code, value }] of tags.entries()) {
      if (code === 3) names.set(handleText(tags[at + 1]?.value), unescaped(String(value)));
    }
  }
  return names;
}
