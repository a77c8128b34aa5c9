import { readSurface } from '@urbansky/formats';
import { POINTS_LAYER } from '@urbansky/store';
import type { Importer } from './importer.js';

export const importSurface: Importer<'surfaces'> = ({ projections, surfaces }, { id, options }, files) => {
  let blocks = 0;
  return readSurface(files, options, projections, {
    rasters: (layer, levels) => surfaces.save(id, blocks++, layer, levels),
    points: (block) => surfaces.save(id, blocks++, POINTS_LAYER, [block]),
  });
};
