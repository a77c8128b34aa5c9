-- Up Migration

-- A row is a building or one of its parts, a bridge, a tree or a pole. `mesh` is packed as
-- packages/store/src/mesh-codec.ts describes, and `footprint` is then the mesh from above.
ALTER TABLE buildings
  ADD kind        text NOT NULL DEFAULT 'building' CHECK (kind IN ('building', 'bridge', 'tree', 'pole')),
  ADD from_ground boolean NOT NULL DEFAULT false,
  ADD mesh        bytea;
UPDATE buildings SET from_ground = true
WHERE dataset_id IN (SELECT id FROM datasets WHERE summary ->> 'verticalReference' = 'ground');

-- The core package's RasterBlock or, in the layer 'points', its PointBlock. `samples` are little-endian: the heights,
-- and for points then their offsets and their classes. Heights are in the data set's vertical reference.
CREATE TABLE surface_blocks (
  dataset_id uuid NOT NULL REFERENCES datasets ON DELETE CASCADE,
  block      integer NOT NULL,
  -- 0 for the file's own cells; each further level has cells twice as wide.
  level      integer NOT NULL,
  layer      text NOT NULL,
  cell_m     real NOT NULL,
  lowest_m   real NOT NULL,
  highest_m  real NOT NULL,
  corners    double precision[] NOT NULL,
  columns    integer NOT NULL,
  extent     geometry(Polygon, 4326) NOT NULL,
  samples    bytea NOT NULL,
  PRIMARY KEY (dataset_id, block, level)
);
ALTER TABLE surface_blocks ALTER samples SET STORAGE EXTERNAL;
CREATE INDEX surface_blocks_by_place ON surface_blocks USING gist (extent);
