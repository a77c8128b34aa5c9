-- Up Migration

-- `facts` is the core package's RecordingFacts; `times` are GPS seconds.
CREATE TABLE recordings (
  dataset_id uuid PRIMARY KEY REFERENCES datasets ON DELETE CASCADE,
  facts      json NOT NULL,
  times      double precision[] NOT NULL
);

-- A run of one satellite's rows, packed as packages/store/src/column-codecs.ts describes.
CREATE TABLE observation_blocks (
  dataset_id  uuid NOT NULL REFERENCES datasets ON DELETE CASCADE,
  satellite   text NOT NULL,
  block       integer NOT NULL,
  columns     bytea NOT NULL,
  PRIMARY KEY (dataset_id, satellite, block)
);
ALTER TABLE observation_blocks ALTER columns SET STORAGE EXTERNAL;

-- With constants, a chunk is not gzipped JSON but packed columns, and every record has these values too.
ALTER TABLE series_chunks ADD constants json;
