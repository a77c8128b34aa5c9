import { headOf, type InputFile } from './input-file.js';
import { decoderFor } from './text.js';

const MOST_TEXT_BYTES = 65_536;

/** Files that say nothing alone, and are told by their names. Most are indexes, which are not needed. */
export const SIDECAR_NAME =
  /\.(dbf|prj|qpj|cpg|shx|sbn|sbx|qix|fix|cst|qmd|qml|atx|ovr|lax|tfw|tifw|tiffw|(shp|aux|tif)\.xml)(\.gz)?$/i;

const nameOf = ({ name }: Pick<InputFile, 'name'>): string => name.toLowerCase().replace(/\.(gz|z)$/, '');
const stemOf = (file: Pick<InputFile, 'name'>): string => nameOf(file).replace(/\.\w+$/, '');

export class Sidecars {
  constructor(private readonly files: readonly InputFile[]) {}

  /** The one with the same name as `main`, but for this extension. */
  of(main: InputFile, extension: string): InputFile | undefined {
    return this.files.find((file) =>
      [stemOf(main), nameOf(main)].some((stem) => nameOf(file) === `${stem}.${extension}`),
    );
  }

  textOf(main: InputFile, extension: string): Promise<string | undefined> {
    return textIn(this.of(main, extension));
  }

  /** A .prj file that is the only one serves all tiles. */
  async crsOf(main: InputFile): Promise<string | undefined> {
    const all = this.files.filter((file) => nameOf(file).endsWith('.prj'));
    const own = (await this.textOf(main, 'prj')) ?? (await this.textOf(main, 'qpj'));
    return own ?? (all.length === 1 ? textIn(all[0]) : undefined);
  }
}

async function textIn(file: InputFile | undefined): Promise<string | undefined> {
  const bytes = file && (await headOf(file, MOST_TEXT_BYTES));
  return (bytes && decoderFor(bytes).write(bytes).trim()) || undefined;
}
