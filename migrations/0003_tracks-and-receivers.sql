-- Up Migration

-- `points` is a gzipped JSON array of the core package's Point, in order of time.
CREATE TABLE tracks (
  dataset_id uuid PRIMARY KEY REFERENCES datasets ON DELETE CASCADE,
  points     bytea NOT NULL
);
ALTER TABLE tracks ALTER points SET STORAGE EXTERNAL;

-- A calibrated receiver has the id of its job, so a job that runs twice stores it once.
CREATE TABLE receivers (
  id         uuid PRIMARY KEY,
  title      text NOT NULL,
  origin     text NOT NULL,
  profile    json NOT NULL,
  fitted_on  json NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now()
);
