// Bundles the page with its libraries, so that it needs no network. tsc has checked the types and built the workspaces.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: {
    index: 'src/index.html',
    main: 'src/main.ts',
    style: 'src/style.css',
    'map-worker': 'maplibre-gl/dist/maplibre-gl-worker.mjs',
  },
  loader: { '.html': 'copy' },
  outdir: 'dist/public',
  bundle: true,
  format: 'esm',
  minify: true,
  logLevel: 'error',
});
