-- Up Migration

-- A null limit means that of the settings.
CREATE TABLE projects (
  name                text PRIMARY KEY,
  -- Signs its callbacks. Two random UUIDs hold 244 random bits.
  webhook_secret      text NOT NULL DEFAULT 'whsec_' || encode(uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid()), 'base64'),
  requests_per_minute integer,
  max_jobs            integer,
  max_storage_mb      integer
);

-- It owns all that is stored while the service has no keys.
INSERT INTO projects (name) VALUES ('default');

CREATE TABLE api_keys (
  id         uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  project    text NOT NULL REFERENCES projects,
  label      text NOT NULL,
  sha256     bytea NOT NULL UNIQUE,
  created_at timestamptz NOT NULL DEFAULT now(),
  revoked_at timestamptz
);

-- The jobs of one request, which may be a single one.
CREATE TABLE batches (
  id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  project         text NOT NULL REFERENCES projects,
  idempotency_key text,
  body_sha256     text NOT NULL,
  UNIQUE (project, idempotency_key)
);

ALTER TABLE datasets
  ADD project    text NOT NULL DEFAULT 'default' REFERENCES projects,
  ADD request_id text;
ALTER TABLE receivers ADD project text NOT NULL DEFAULT 'default' REFERENCES projects;

-- A worker renews its lease while it runs the job, so that a queue that was refilled does not start it a second time.
ALTER TABLE jobs
  ADD project      text NOT NULL DEFAULT 'default' REFERENCES projects,
  ADD request_id   text,
  ADD batch_id     uuid REFERENCES batches,
  ADD place        integer NOT NULL DEFAULT 0,
  ADD leased_until timestamptz;

CREATE INDEX datasets_by_project ON datasets (project, collection, created_at DESC);
CREATE INDEX jobs_by_project ON jobs (project, created_at DESC);
CREATE INDEX jobs_by_batch ON jobs (batch_id);
DROP INDEX datasets_by_age;

-- Written with the job, and due once that has reached the event. `next_at` is null when no more tries will be made.
CREATE TABLE callbacks (
  id           uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  job_id       uuid NOT NULL REFERENCES jobs ON DELETE CASCADE,
  event        text NOT NULL CHECK (event IN ('inProgress', 'success', 'failed')),
  uri          text NOT NULL,
  -- The base of the links in its body.
  origin       text NOT NULL,
  attempts     integer NOT NULL DEFAULT 0,
  next_at      timestamptz DEFAULT now(),
  delivered_at timestamptz,
  last_error   text
);
CREATE INDEX callbacks_by_job ON callbacks (job_id);
CREATE INDEX callbacks_open ON callbacks (next_at) WHERE next_at IS NOT NULL;
