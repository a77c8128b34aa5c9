import type { Polygons } from '../buildings/feature.js';
import { matrixOfRows, type Instance } from '../buildings/instances.js';
import { listOf, objectOf, type JsonObject } from '../geojson/json-objects.js';
import { fileError, type InputFile } from '../input/input-file.js';

/** How many lists lie round the faces of each type of geometry. */
const FACE_DEPTHS = new Map<unknown, number>([
  ['MultiSurface', 0],
  ['CompositeSurface', 0],
  ['Solid', 1],
  ['MultiSolid', 2],
  ['CompositeSolid', 2],
]);

type Corner = (index: unknown) => number[];

/** Turns the geometries of a CityJSON file, and of its templates, from indices into coordinates. */
export class Geometries {
  private readonly scale: number[];
  private readonly translate: number[];
  private readonly templates: { level: number; faces: Polygons }[];

  constructor(
    private readonly file: InputFile,
    root: JsonObject,
  ) {
    const { scale = [1, 1, 1], translate = [0, 0, 0] } = objectOf(root.transform);
    [this.scale, this.translate] = [scale, translate].map((list) => listOf(list).map(Number));
    const { templates, 'vertices-templates': vertices } = objectOf(root['geometry-templates']);
    // The transform does not apply to these.
    const corner = this.checked((index, axis) => Number(listOf(listOf(vertices)[index])[axis]));
    this.templates = listOf(templates)
      .map(objectOf)
      .map((template) => ({ level: Number(template.lod) || 0, faces: facesOf(template, corner) }));
  }

  read(geometry: JsonObject, vertices: ArrayLike<number>, line: number): { level: number; shape: Polygons | Instance } {
    const corner = this.checked(
      (index, axis) => vertices[3 * index + axis] * this.scale[axis] + this.translate[axis],
      line,
    );
    if (geometry.type !== 'GeometryInstance')
      return { level: Number(geometry.lod) || 0, shape: facesOf(geometry, corner) };

    const template = this.templates.find((_, index) => index === geometry.template);
    const matrix = matrixOfRows(listOf(geometry.transformationMatrix).map(Number));
    if (!template || !matrix)
      throw fileError(this.file, 'a GeometryInstance lacks its template or its matrix. Export the file again.', line);
    const anchor = corner(listOf(geometry.boundaries)[0]);
    return { level: template.level, shape: { template: template.faces, matrix, anchor } };
  }

  private checked(coordinateOf: (index: number, axis: number) => number, line?: number): Corner {
    return (index = null) => {
      const position = typeof index === 'number' ? [0, 1, 2].map((axis) => coordinateOf(index, axis)) : [NaN];
      if (position.every(Number.isFinite)) return position;
      throw fileError(
        this.file,
        `a face uses the vertex ${JSON.stringify(index).slice(0, 30)}, which is not in the file. Export the file again.`,
        line,
      );
    };
  }
}

function facesOf({ type, boundaries, semantics }: JsonObject, corner: Corner): Polygons {
  const depth = FACE_DEPTHS.get(type);
  if (depth === undefined) return [];
  const { surfaces, values } = objectOf(semantics);
  const meanings = listOf(values).flat(depth);
  const isOpening = (face: number): boolean =>
    objectOf(listOf(surfaces)[meanings[face] as number]).type === 'ClosureSurface';
  return listOf(boundaries)
    .flat(depth)
    .filter((_, face) => !isOpening(face))
    .map((rings) => listOf(rings).map((ring) => listOf(ring).flatMap(corner)));
}
