import { InputError, listSome, median, type VerticalReference } from '@urbansky/core';
import type { Footprint } from './footprint.js';
import { isBlank, parseLengthM, type LengthUnit } from './lengths.js';

export interface BuildingOptions {
  heightField?: string;
  heightUnit?: LengthUnit;
  baseField?: string;
  verticalReference?: VerticalReference;
  nameField?: string;
  materialField?: string;
  defaultHeightM?: number;
}

/** Names that leave no doubt, in lower case and in order of preference. */
const PLAIN_NAMES = {
  height: ['height', 'height_m', 'heightm', 'building:height', 'building_height', 'measuredheight'],
  base: ['base', 'base_m', 'basem'],
  levels: ['building:levels', 'building_levels', 'building_l', 'levels', 'num_floors', 'floors', 'storeys'],
  name: ['name'],
  material: ['material', 'building:material', 'building:facade:material', 'facade_material'],
};

/** OpenStreetMap's way: the part begins this far above the ground, and its height still counts from the ground. */
export const MIN_HEIGHT_FIELD = /min_?height$/i;

const LOOKS_LIKE_BASE = /base|ground|elev/i;
const MOST_VALUES_SAMPLED = 1000;
const MOST_FIELDS = 10_000;

/** Bases outside the lowest and highest inhabited land are marks for "unknown", such as −1000 or 9999. */
export const plausibleBaseM = (baseM: number | undefined): number | undefined =>
  baseM !== undefined && baseM > -500 && baseM < 6000 ? baseM : undefined;

export interface Fields {
  height: string | undefined;
  /** Undefined when the base is the lowest Z coordinate, or zero. */
  base: string | undefined;
  isBaseInZ: boolean;
  /** For a building that lacks its own. */
  typicalBaseM: number;
  levels: string | undefined;
  name: string | undefined;
  material: string | undefined;
  verticalReference: VerticalReference;
  warnings: string[];
}

/** Looks over all features, then decides which of their properties mean what. */
export class FieldSurvey {
  /** Per property, the first of its values that are not blank. */
  private readonly samples = new Map<string, unknown[]>();
  private readonly lowestZs: number[] = [];

  constructor(private readonly options: BuildingOptions) {}

  add({ properties, lowestZ }: Footprint): void {
    for (const name in properties) {
      let values = this.samples.get(name);
      if (!values && this.samples.size < MOST_FIELDS) this.samples.set(name, (values = []));
      if (values && values.length < MOST_VALUES_SAMPLED && !isBlank(properties[name])) values.push(properties[name]);
    }
    const z = plausibleBaseM(lowestZ);
    if (z && this.lowestZs.length < MOST_VALUES_SAMPLED) this.lowestZs.push(z);
  }

  choose(): Fields {
    const verticalReference = this.options.verticalReference ?? 'ground';
    const isAbsolute = verticalReference !== 'ground';
    const base =
      this.named('baseField') ?? this.plain(PLAIN_NAMES.base) ?? (isAbsolute ? undefined : this.plain(['min_height']));
    const isBaseInZ = isAbsolute && base === undefined && this.lowestZs.length > 0;
    const basesM = isBaseInZ ? this.lowestZs : this.numbersOf(base).flatMap((value) => plausibleBaseM(value) ?? []);

    if (
      base &&
      !this.options.verticalReference &&
      !MIN_HEIGHT_FIELD.test(base) &&
      basesM.some((value) => value !== 0)
    ) {
      throw new InputError(
        `The property "${base}" gives each building's base, but nothing says what it is measured from. ` +
          'Set verticalReference to ellipsoid, geoid (sea level) or ground: they differ by up to 100 m.',
      );
    }
    if (isAbsolute && base && basesM.length === 0) {
      throw new InputError(
        `The property "${base}" holds no usable height. Set baseField to one of ${this.numericFields()}.`,
      );
    }

    const height = this.named('heightField') ?? this.plain(PLAIN_NAMES.height);
    return {
      height,
      base,
      isBaseInZ,
      typicalBaseM: isAbsolute && basesM.length > 0 ? median(basesM) : 0,
      levels: this.plain(PLAIN_NAMES.levels),
      name: this.named('nameField') ?? this.plain(PLAIN_NAMES.name),
      material: this.named('materialField') ?? this.plain(PLAIN_NAMES.material),
      verticalReference,
      warnings: [
        ...(height
          ? []
          : [`No property is plainly the height. If one of these is, set heightField: ${this.numericFields()}.`]),
        ...(base || isBaseInZ ? [] : this.withoutBase(verticalReference)),
      ],
    };
  }

  private withoutBase(verticalReference: VerticalReference): string[] {
    if (verticalReference !== 'ground') {
      return [
        `No base height was found, so every building starts at zero on the ${verticalReference}, which is rarely the ground. ` +
          'Set baseField, or verticalReference=ground.',
      ];
    }
    const hints = [...this.samples.keys()].filter(
      (name) => LOOKS_LIKE_BASE.test(name) && this.numbersOf(name).length > 0,
    );
    const unused = [
      ...hints.map((name) => `the property "${name}"`),
      ...(this.lowestZs.length > 0 ? ['the Z coordinates'] : []),
    ];
    if (unused.length === 0 || this.options.verticalReference) return [];
    return [
      `All buildings stand on one level ground. To take their bases from ${unused.join(' or ')}, set verticalReference and, for a property, baseField.`,
    ];
  }

  private named(option: 'heightField' | 'baseField' | 'nameField' | 'materialField'): string | undefined {
    const wanted = this.options[option];
    if (wanted === undefined || this.samples.has(wanted)) return wanted;
    const found = this.plain([wanted.toLowerCase()]);
    if (found) return found;
    const known = listSome([...this.samples.keys()], 40) || 'none';
    throw new InputError(
      `${option} is "${wanted}", but no feature has that property. Choose among those that they have: ${known}.`,
    );
  }

  private plain(names: readonly string[]): string | undefined {
    const filled = [...this.samples].filter(([, values]) => values.length > 0).map(([name]) => name);
    return names.flatMap((plain) => filled.filter((name) => name.trim().toLowerCase() === plain)).at(0);
  }

  private numbersOf(field: string | undefined): number[] {
    const values = field === undefined ? [] : (this.samples.get(field) ?? []);
    return values.flatMap((value) => parseLengthM(value, this.options.heightUnit ?? 'm') ?? []);
  }

  private numericFields(): string {
    return (
      listSome(
        [...this.samples.keys()].filter((name) => this.numbersOf(name).length > 0),
        20,
      ) || '(none is numeric)'
    );
  }
}
