import type { Polygons } from '../buildings/feature.js';
import { fileError, type InputFile } from '../input/input-file.js';
import { idInUrl, numbersIn, type Attributes } from '../input/xml.js';

const PRIMITIVE = /^(triangles|polylist|polygons|trifans|tristrips)$/;

/** Collects the faces of each geometry of a COLLADA file. */
export class ColladaMeshes {
  readonly byId = new Map<string, Polygons>();
  private faces: Polygons = [];
  private readonly sources = new Map<string, number[]>();
  private sourceId = '';
  private positions: number[] = [];
  /** Each corner takes `stride` indices, of which that at `offset` is of its position. */
  private layout = { primitive: '', stride: 1, offset: 0, counts: [] as number[] };

  constructor(private readonly file: InputFile) {}

  open(name: string, { id = '', semantic, source, offset }: Attributes): void {
    if (name === 'geometry') {
      this.byId.set(id, (this.faces = []));
      this.sources.clear();
    } else if (name === 'source') this.sourceId = id;
    else if (PRIMITIVE.test(name) || name.startsWith('line'))
      this.layout = { primitive: name, stride: 1, offset: 0, counts: [] };
    else if (name === 'input' && semantic === 'POSITION') this.positions = this.sources.get(idInUrl(source)) ?? [];
    else if (name === 'input' && offset !== undefined) {
      this.layout.stride = Math.max(this.layout.stride, Number(offset) + 1);
      if (semantic === 'VERTEX') this.layout.offset = Number(offset);
    }
  }

  close(name: string, text: string, line: number): void {
    const { layout } = this;
    if (name === 'float_array') this.sources.set(this.sourceId, numbersIn(text));
    else if (name === 'vcount') layout.counts = numbersIn(text);
    else if ((name === 'p' || name === 'h') && PRIMITIVE.test(layout.primitive)) {
      const indices = numbersIn(text).filter((_, at) => at % layout.stride === layout.offset);
      for (const corners of cutIntoFaces(indices, layout)) {
        const ring = corners.flatMap((index) => this.position(index, line));
        if (name === 'h') this.faces.at(-1)?.push(ring);
        else this.faces.push([ring]);
      }
    }
  }

  private position(index: number, line: number): number[] {
    const position = [0, 1, 2].map((axis) => this.positions[3 * index + axis]);
    if (position.every(Number.isFinite)) return position;
    throw fileError(
      this.file,
      `a face uses the vertex ${index}, which is not in its mesh. Export the model again.`,
      line,
    );
  }
}

function cutIntoFaces(indices: number[], { primitive, counts }: { primitive: string; counts: number[] }): number[][] {
  if (primitive === 'polygons') return [indices];
  if (primitive === 'polylist') {
    let end = 0;
    return counts.map((count) => indices.slice(end, (end += count)));
  }
  if (primitive === 'triangles')
    return indices.flatMap((_, at) => (at % 3 === 2 ? [indices.slice(at - 2, at + 1)] : []));
  return indices.slice(2).map((index, at) => [indices[primitive === 'trifans' ? 0 : at], indices[at + 1], index]);
}
