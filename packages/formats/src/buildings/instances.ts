/** Geometry that is drawn once, in axes of its own, and then placed any number of times. */
import { glMatrix, mat4, vec3, type ReadonlyMat4 } from 'gl-matrix';
import type { Polygons } from './feature.js';

// Its default of 32 bits would round map coordinates to half a metre.
glMatrix.setMatrixArrayType(Array);

export interface Instance {
  template: Polygons;
  matrix: ReadonlyMat4;
  /** Where the template's origin lies, in the file's coordinates. */
  anchor: number[];
}

/** From 16 numbers, row by row. Undefined for anything else. */
export const matrixOfRows = (values: readonly number[]): mat4 | undefined =>
  values.length === 16 && values.every(Number.isFinite) ? mat4.transpose(mat4.create(), [...values]) : undefined;

export const movePoints = (faces: Polygons, move: (point: number[]) => Iterable<number>): Polygons =>
  faces.map((rings) =>
    rings.map((ring) => ring.flatMap((_, at) => (at % 3 === 0 ? [...move(ring.slice(at, at + 3))] : []))),
  );

export const transformed = (faces: Polygons, matrix: ReadonlyMat4): Polygons =>
  movePoints(faces, (point) => vec3.transformMat4(point, point, matrix));

/** A template is in metres or feet, which cannot be added to degrees. */
export const isInDegrees = ([x, y]: readonly number[]): boolean => Math.abs(x) <= 180 && Math.abs(y) <= 180;

/** In the file's coordinates; undefined if those are degrees. */
export function facesOfInstance({ template, matrix, anchor }: Instance): Polygons | undefined {
  if (isInDegrees(anchor)) return undefined;
  return transformed(template, mat4.multiply(mat4.create(), mat4.fromTranslation(mat4.create(), anchor), matrix));
}
