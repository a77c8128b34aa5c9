-- Up Migration

-- Set once all bytes have arrived, so that an upload that was cut off does not hold its key.
ALTER TABLE datasets ADD idempotency_key text;
CREATE UNIQUE INDEX datasets_by_key ON datasets (project, idempotency_key) WHERE idempotency_key IS NOT NULL;
