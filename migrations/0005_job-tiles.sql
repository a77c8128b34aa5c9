-- Up Migration

-- A job with `tiles` has been cut up. It is then never claimed again as a whole, until all of them are done.
ALTER TABLE jobs
  ADD tiles      integer,
  ADD tiles_done integer NOT NULL DEFAULT 0,
  ADD plan       json;

-- A block of a coverage's cells. `figures` and `series` are as the core package's CoverageTile packs them, and are null
-- until the tile is done. They are stored uncompressed, so that a part can be read alone.
CREATE TABLE job_tiles (
  job_id       uuid NOT NULL REFERENCES jobs ON DELETE CASCADE,
  tile         integer NOT NULL,
  first_column integer NOT NULL,
  first_row    integer NOT NULL,
  columns      integer NOT NULL,
  rows         integer NOT NULL,
  attempts     integer NOT NULL DEFAULT 0,
  report       json,
  figures      bytea,
  series       bytea,
  PRIMARY KEY (job_id, tile)
);
ALTER TABLE job_tiles ALTER figures SET STORAGE EXTERNAL, ALTER series SET STORAGE EXTERNAL;
