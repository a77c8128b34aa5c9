import { idIn, type Feature, type FeatureSource, type Shape, type SourceOptions } from '../buildings/feature.js';
import { ByteReader } from '../input/bytes.js';
import { fileError, type InputFile } from '../input/input-file.js';
import type { Sidecars } from '../input/sidecars.js';
import { DbfReader } from './dbf.js';
import { readShape, SHP_HEADER_BYTES } from './shapes.js';

const RECORDS_PER_BATCH = 1000;
const MAX_RECORD_BYTES = 256 * 2 ** 20;

/** The shapes and their table are read side by side. */
export const shapefileSource = (file: InputFile, sidecars: Sidecars, { encoding }: SourceOptions): FeatureSource => ({
  name: file.name,
  format: 'Shapefile',
  placeNoun: 'record',
  axisOrder: 'east-first',
  async *read(notes) {
    notes.crs = await sidecars.crsOf(file);
    const tableFile = sidecars.of(file, 'dbf');
    if (!tableFile) notes.warnings.push(`${file.name} came without its .dbf file, which holds heights and names.`);
    const table = tableFile && (await DbfReader.open(tableFile, encoding ?? (await sidecars.textOf(file, 'cpg'))));
    const shapes = new ByteReader(file);
    const mismatch = (): Error =>
      fileError(
        file,
        `its .dbf file has ${table?.count} records, which is not one for each shape. Upload the two that belong together.`,
      );
    try {
      // Lengths count words of two bytes.
      const fileBytes = 2 * (await shapes.take(SHP_HEADER_BYTES, 'its header')).readUInt32BE(24);
      const batch: Feature[] = [];
      let record = 0;
      while (shapes.position < fileBytes) {
        const shape = await nextShape(file, shapes, ++record);
        if (table && record > table.count) throw mismatch();
        const properties = table ? await table.next() : {};
        if (properties) batch.push({ place: record, id: idIn(properties), properties, ...shape });
        if (batch.length === RECORDS_PER_BATCH) yield batch.splice(0);
      }
      if (table && record < table.count) throw mismatch();
      yield batch;
      if (table?.guess) notes.warnings.push(table.guess);
    } finally {
      await Promise.all([shapes.close(), table?.close()]);
    }
  },
});

async function nextShape(file: InputFile, shapes: ByteReader, record: number): Promise<Shape> {
  const what = `record ${record}`;
  const recordBytes = 2 * (await shapes.take(8, what)).readUInt32BE(4);
  try {
    if (recordBytes > MAX_RECORD_BYTES) throw new RangeError('The record is too long');
    return readShape(await shapes.take(recordBytes, what));
  } catch (error) {
    if ((error as Error).name !== 'RangeError') throw error;
    throw fileError(file, `${what} is damaged: its parts do not fit its length. Export the shapefile again.`);
  }
}
