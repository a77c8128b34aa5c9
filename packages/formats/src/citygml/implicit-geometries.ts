import { mat4 } from 'gl-matrix';
import type { Polygons } from '../buildings/feature.js';
import { matrixOfRows, type Instance } from '../buildings/instances.js';
import type { InputFile } from '../input/input-file.js';
import { attribute, idInUrl, numbersIn, type Attributes } from '../input/xml.js';
import { GmlPolygons } from './gml-polygons.js';

/** CityGML 3 drops the "GML". */
const TEMPLATE = /^relative(GML)?Geometry$/;

/** Reads one implicit geometry after another. A template is written out at its first use, and named at the others. */
export class ImplicitGeometries {
  private readonly gml: GmlPolygons;
  private readonly templates = new Map<string, Polygons>();
  private template: Polygons = [];
  private matrix: mat4 | undefined;
  private anchor: number[] = [];

  constructor(file: InputFile) {
    this.gml = new GmlPolygons(file);
  }

  begin(): void {
    [this.template, this.matrix, this.anchor] = [[], mat4.create(), []];
  }

  open(name: string, attributes: Attributes, path: readonly string[]): void {
    this.gml.open(name, attributes);
    const [id, reference] = ['id', 'href'].map((each) => attribute(attributes, each));
    if (TEMPLATE.test(name)) this.template = (reference && this.templates.get(idInUrl(reference))) || [];
    else if (id && TEMPLATE.test(path.at(-1) ?? '')) this.templates.set(id, this.template);
  }

  close(name: string, text: string, line: number, path: readonly string[]): void {
    if (name === 'transformationMatrix') this.matrix = matrixOfRows(numbersIn(text));
    else if (path.at(-2) === 'referencePoint') this.anchor = numbersIn(text);
    const polygon = this.gml.close(name, text, line);
    if (polygon) this.template.push(polygon);
  }

  /** Its template is empty if it lies in another file. Undefined without a valid matrix and place. */
  end(): Instance | undefined {
    const { template, matrix } = this;
    const [x = NaN, y = NaN, z = 0] = this.anchor;
    return matrix && Number.isFinite(x + y + z) ? { template, matrix, anchor: [x, y, z] } : undefined;
  }
}
