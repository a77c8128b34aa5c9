import {
  Bounds,
  builtInMaterial,
  geoidUndulationM,
  listSome,
  outlineBounds,
  roundTo,
  type BoundingBox,
  type BuildingRecord,
  type VerticalReference,
} from '@urbansky/core';
import { quote } from '../input/input-file.js';
import { Tally } from '../input/tally.js';
import { MIN_HEIGHT_FIELD, plausibleBaseM, type BuildingOptions, type Fields } from './field-choice.js';
import { labelOf, type Footprint } from './footprint.js';
import { isBlank, parseLengthM } from './lengths.js';
import { tidyOutlines } from './outlines.js';

/** Taller than any building; 999 and 9999 are common marks for "unknown". */
const IMPLAUSIBLE_HEIGHT_M = 999;
const LARGEST_RADIUS_M = 3000;
const LEVEL_HEIGHT_M = 3;
const MOST_LEVELS = 200;

export interface BuildingFacts {
  verticalReference: VerticalReference;
  heightField: string | null;
  baseField: string | null;
  bbox: BoundingBox;
  buildings: number;
  tallestStatedM: number | null;
  lowestBaseM: number;
  highestRoofM: number | null;
  estimated: number;
  withoutHeight: number;
  repaired: number;
  skipped: number;
}

/** Turns footprints into buildings, and keeps account of all that it had to assume or leave out. */
export class Interpreter {
  readonly repaired = new Tally();
  private readonly notAreas = new Tally();
  private readonly degenerate = new Tally();
  private readonly oversized = new Tally();
  private readonly unreadable = new Tally();
  private readonly fromLevels = new Tally();
  private readonly defaulted = new Tally();
  private readonly withoutHeight = new Tally();
  private readonly withoutBase = new Tally();
  private readonly unknownMaterials = new Set<string>();
  private readonly bounds = new Bounds();
  private hasGarbledText = false;
  private features = 0;
  private buildings = 0;
  private raised = 0;
  private tallestStatedM = -Infinity;
  private lowestBaseM = Infinity;
  private highestRoofM = -Infinity;

  constructor(
    private readonly fields: Fields,
    private readonly options: BuildingOptions,
  ) {}

  /** Undefined for a feature that is no building. */
  interpret(footprint: Footprint): BuildingRecord | undefined {
    const index = this.features++;
    const { polygons, hadOpenRing } = tidyOutlines(footprint.polygons);
    const bounds = outlineBounds({ polygons });
    const radiusM = polygons.length > 0 ? bounds.radiusM() : 0;
    if (radiusM === 0 || radiusM > LARGEST_RADIUS_M) {
      const tally = footprint.polygons.length === 0 ? this.notAreas : radiusM === 0 ? this.degenerate : this.oversized;
      tally.add(labelOf(footprint));
      return undefined;
    }
    if (hadOpenRing) this.repaired.add(labelOf(footprint));
    this.bounds.add(bounds.west, bounds.south);
    this.bounds.add(bounds.east, bounds.north);

    const { verticalReference, base } = this.fields;
    const centre = bounds.centre();
    const baseM = this.baseOf(footprint) + (verticalReference === 'geoid' ? geoidUndulationM(centre) : 0);
    const heightM = this.heightOf(footprint);
    const countsFromGround = verticalReference === 'ground' && base !== undefined && MIN_HEIGHT_FIELD.test(base);
    const roofM = heightM === undefined ? null : heightM + (countsFromGround && heightM > baseM ? 0 : baseM);
    const raised = verticalReference === 'ground' && baseM > 0;

    this.buildings++;
    this.raised += Number(raised);
    this.lowestBaseM = Math.min(this.lowestBaseM, verticalReference === 'ground' ? 0 : baseM);
    this.highestRoofM = Math.max(this.highestRoofM, roofM ?? -Infinity);
    const material = this.textOf(footprint, this.fields.material);
    if (material !== null && !builtInMaterial(material)) this.unknownMaterials.add(quote(material));
    const id = storable(footprint.id ?? String(index));
    return {
      id,
      name: this.textOf(footprint, this.fields.name),
      material,
      polygons,
      centre,
      radiusM,
      baseM,
      roofM,
      raised,
    };
  }

  /** For a building that turned out to enclose no area when it was repaired. */
  withdraw(label: string): void {
    this.buildings--;
    this.degenerate.add(label);
  }

  facts(): BuildingFacts {
    const orNull = (heightM: number): number | null => (Number.isFinite(heightM) ? roundTo(heightM, 3) : null);
    return {
      verticalReference: this.fields.verticalReference,
      heightField: this.fields.height ?? null,
      baseField: this.fields.base ?? null,
      bbox: this.bounds.box(),
      buildings: this.buildings,
      tallestStatedM: orNull(this.tallestStatedM),
      lowestBaseM: roundTo(this.lowestBaseM, 3),
      highestRoofM: orNull(this.highestRoofM),
      estimated: this.fromLevels.count + this.defaulted.count,
      withoutHeight: this.withoutHeight.count,
      repaired: this.repaired.count,
      skipped: this.notAreas.count + this.degenerate.count + this.oversized.count,
    };
  }

  warnings(): string[] {
    const { fields } = this;
    const when = (holds: boolean, warning: string): string[] => (holds ? [warning] : []);
    return [
      ...this.notAreas.report('Features skipped because they are not polygons'),
      ...this.degenerate.report('Features skipped because their outline encloses no area'),
      ...this.oversized.report(
        `Features skipped because they are over ${(2 * LARGEST_RADIUS_M) / 1000} km across`,
        'Check that the coordinates are degrees of longitude and latitude.',
      ),
      ...this.repaired.report('Outlines repaired because they were open or crossed themselves'),
      ...fields.warnings,
      ...this.unreadable.report('Heights taken as unknown because they are unreadable or implausible'),
      ...this.fromLevels.report(`Heights estimated from "${fields.levels}" at ${LEVEL_HEIGHT_M} m a level`),
      ...this.defaulted.report(`Heights set to defaultHeightM`),
      ...this.withoutHeight.report(
        'Buildings without a height, which block nothing',
        'Set defaultHeightM to give them one.',
      ),
      ...this.withoutBase.report(
        `Buildings without a usable base, set to the median of ${fields.typicalBaseM.toFixed(1)} m`,
      ),
      ...when(
        this.raised > this.buildings / 2,
        `Most buildings float above the ground, by their "${fields.base}". If that is an elevation, set verticalReference to geoid or ellipsoid.`,
      ),
      ...when(
        this.unknownMaterials.size > 0,
        `Materials that are not built in: ${listSome([...this.unknownMaterials])}. ` +
          "They reflect as a request's wallMaterial unless it defines them in environment.materials.",
      ),
      ...when(
        this.hasGarbledText,
        'Some names are garbled because the file is not in UTF-8. Save it as UTF-8 to keep them.',
      ),
    ];
  }

  private heightOf(footprint: Footprint): number | undefined {
    const { height, levels } = this.fields;
    const written = height === undefined ? undefined : footprint.properties[height];
    const statedM = parseLengthM(written, this.options.heightUnit ?? 'm');
    if (statedM !== undefined && statedM > 0 && statedM < IMPLAUSIBLE_HEIGHT_M) {
      this.tallestStatedM = Math.max(this.tallestStatedM, statedM);
      return statedM;
    }

    const label = labelOf(footprint);
    if (!isBlank(written)) this.unreadable.add(`${JSON.stringify(written).slice(0, 30)} for ${label}`);
    const levelCount = (levels === undefined ? undefined : parseLengthM(footprint.properties[levels], 'm')) ?? 0;
    if (levelCount > 0 && levelCount <= MOST_LEVELS) {
      this.fromLevels.add(label);
      return levelCount * LEVEL_HEIGHT_M;
    }
    (this.options.defaultHeightM === undefined ? this.withoutHeight : this.defaulted).add(label);
    return this.options.defaultHeightM;
  }

  private baseOf(footprint: Footprint): number {
    const { base, isBaseInZ, typicalBaseM, verticalReference } = this.fields;
    if (base === undefined && !isBaseInZ) return 0;
    // Among Z coordinates that are otherwise filled, zero means unknown.
    const written =
      base === undefined
        ? footprint.lowestZ || undefined
        : parseLengthM(footprint.properties[base], this.options.heightUnit ?? 'm');
    const baseM = plausibleBaseM(written);
    if (baseM === undefined && verticalReference !== 'ground') this.withoutBase.add(labelOf(footprint));
    return baseM ?? typicalBaseM;
  }

  private textOf({ properties }: Footprint, field: string | undefined): string | null {
    const value = field === undefined ? undefined : properties[field];
    if (isBlank(value) || (typeof value !== 'string' && typeof value !== 'number')) return null;
    this.hasGarbledText ||= String(value).includes('\uFFFD');
    return storable(String(value));
  }
}

/** PostgreSQL's text cannot hold a NUL. */
const storable = (text: string): string => text.replaceAll('\0', '');
