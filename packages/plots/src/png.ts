/** The renderer is the WebAssembly build, where a panic is an exception. In the native one it aborts the process. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { FONT } from './figure.js';

/** Sharp in print, at the width of a page. */
const ZOOM = 2;

const { resolve } = createRequire(import.meta.url);
const read = (name: string): Buffer<ArrayBuffer> => readFileSync(resolve(name));

async function loadRenderer(): Promise<Uint8Array[]> {
  await initWasm(read('@resvg/resvg-wasm/index_bg.wasm'));
  return ['DejaVuSans', 'DejaVuSans-Bold'].map((name) => read(`dejavu-fonts-ttf/ttf/${name}.ttf`));
}

let fonts: Promise<Uint8Array[]> | undefined;

export async function pngOf(svg: string): Promise<Uint8Array> {
  const fontBuffers = await (fonts ??= loadRenderer());
  const drawing = new Resvg(svg, {
    fitTo: { mode: 'zoom', value: ZOOM },
    font: { fontBuffers, defaultFontFamily: FONT },
  });
  const image = drawing.render();
  const png = image.asPng();
  image.free();
  drawing.free();
  return png;
}
