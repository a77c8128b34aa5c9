import { gunzip } from './gzip.js';
import { fileError, headOf, type InputFile } from './input-file.js';
import { DamagedLzwError, uncompress } from './lzw.js';
import { zipMembers } from './zip.js';

const MAX_NESTING = 4;
const MAX_UNPACKED_BYTES = 8 * 2 ** 30;

/** The plain files inside any nesting of gzip, .Z and zip, recognised by content. */
export async function unpack(file: InputFile, depth = 0): Promise<InputFile[]> {
  const magic = (await headOf(file, 4)).toString('hex');
  let members: InputFile[];
  if (magic.startsWith('1f8b')) members = [{ name: file.name, open: () => gunzip(file) }];
  else if (magic.startsWith('1f9d')) members = [{ name: file.name, open: () => unZ(file) }];
  else if (magic === '504b0304' || magic === '504b0506') members = await zipMembers(file);
  else return [{ name: file.name, open: () => withinSizeLimit(file) }];

  if (depth === MAX_NESTING)
    throw fileError(file, `archives are nested more than ${MAX_NESTING} deep. Unpack it first.`);
  const files: InputFile[] = [];
  for (const member of members) files.push(...(await unpack(member, depth + 1)));
  return files;
}

async function* unZ(file: InputFile): AsyncGenerator<Uint8Array> {
  try {
    yield* uncompress(file.open());
  } catch (error) {
    throw error instanceof DamagedLzwError
      ? fileError(file, 'the .Z data is damaged. Download the file again.')
      : error;
  }
}

async function* withinSizeLimit(file: InputFile): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const chunk of file.open()) {
    bytes += chunk.length;
    if (bytes > MAX_UNPACKED_BYTES) {
      throw fileError(
        file,
        `the file unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 30} GiB. Split it.`,
      );
    }
    yield chunk;
  }
}
