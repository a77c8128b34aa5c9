-- Up Migration

CREATE EXTENSION IF NOT EXISTS postgis;

-- A data set is 'uploading' while its bytes arrive. In that state the API does not show it.
CREATE TABLE datasets (
  id           uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  collection   text NOT NULL,
  status       text NOT NULL DEFAULT 'uploading' CHECK (status IN ('uploading', 'processing', 'ready', 'failed')),
  name         text NOT NULL DEFAULT '',
  files        jsonb NOT NULL DEFAULT '[]',
  content_hash text,
  options      json NOT NULL DEFAULT '{}',
  summary      json,
  warnings     json NOT NULL DEFAULT '[]',
  error        json,
  attempts     integer NOT NULL DEFAULT 0,
  created_at   timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX datasets_by_age ON datasets (collection, created_at DESC);
CREATE INDEX datasets_unfinished ON datasets (created_at) WHERE status IN ('uploading', 'processing');

-- The files as they were sent, so that workers share no disk.
CREATE TABLE upload_chunks (
  dataset_id uuid NOT NULL REFERENCES datasets ON DELETE CASCADE,
  file       integer NOT NULL,
  chunk      integer NOT NULL,
  bytes      bytea NOT NULL,
  PRIMARY KEY (dataset_id, file, chunk)
);
ALTER TABLE upload_chunks ALTER bytes SET STORAGE EXTERNAL;

-- `records` is an array of the core package's OrbitRecord.
CREATE TABLE orbits (
  dataset_id uuid NOT NULL REFERENCES datasets ON DELETE CASCADE,
  satellite  text NOT NULL,
  records    json NOT NULL,
  PRIMARY KEY (dataset_id, satellite)
);

-- When an ephemeris can be chosen for a request that names none. Synthetic orbits have no row here.
CREATE TABLE orbit_spans (
  dataset_id uuid NOT NULL REFERENCES datasets ON DELETE CASCADE,
  span       tstzrange NOT NULL,
  PRIMARY KEY (dataset_id, span)
);
CREATE INDEX orbit_spans_by_time ON orbit_spans USING gist (span);

-- Heights are ellipsoidal, or above the ground where that is the model's vertical reference.
-- A footprint that crosses the antimeridian runs on past ±180°.
CREATE TABLE buildings (
  dataset_id uuid NOT NULL REFERENCES datasets ON DELETE CASCADE,
  position   integer NOT NULL,
  id         text NOT NULL,
  name       text,
  material   text,
  base_m     double precision NOT NULL,
  roof_m     double precision,
  raised     boolean NOT NULL,
  -- A sphere round the footprint, in Earth-fixed metres: distances then need no care at poles or antimeridian.
  centre_x   double precision NOT NULL,
  centre_y   double precision NOT NULL,
  centre_z   double precision NOT NULL,
  radius_m   double precision NOT NULL,
  footprint  geometry(MultiPolygon, 4326) NOT NULL,
  PRIMARY KEY (dataset_id, position)
);
CREATE INDEX buildings_by_place ON buildings USING gist (footprint);

-- `attempt` rises with every claim by a worker, and only the latest claim may write.
CREATE TABLE jobs (
  id          uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  process_id  text NOT NULL,
  status      text NOT NULL DEFAULT 'accepted'
              CHECK (status IN ('accepted', 'running', 'successful', 'failed', 'dismissed')),
  inputs      json NOT NULL,
  progress    integer NOT NULL DEFAULT 0,
  message     text NOT NULL DEFAULT 'Waiting for a worker',
  attempt     integer NOT NULL DEFAULT 0,
  -- Attempts that were handed back by a worker shutting down, and do not count against the job.
  handed_back integer NOT NULL DEFAULT 0,
  summary     json,
  -- The members that every JSON output of the job carries beside its items.
  context     json,
  error       json,
  created_at  timestamptz NOT NULL DEFAULT now(),
  started_at  timestamptz,
  finished_at timestamptz,
  updated_at  timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX jobs_by_age ON jobs (created_at DESC);
CREATE INDEX jobs_unfinished ON jobs (created_at) WHERE status IN ('accepted', 'running');

-- A run of a job's records, as a gzipped JSON array.
CREATE TABLE series_chunks (
  job_id     uuid NOT NULL REFERENCES jobs ON DELETE CASCADE,
  series     text NOT NULL,
  chunk      integer NOT NULL,
  count      integer NOT NULL,
  -- Null for records that have no time.
  start_time timestamptz,
  end_time   timestamptz,
  records    bytea NOT NULL,
  PRIMARY KEY (job_id, series, chunk)
);
ALTER TABLE series_chunks ALTER records SET STORAGE EXTERNAL;
