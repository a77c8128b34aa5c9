# export POSTGRES_PASSWORD=...
# docker compose build && docker compose run --rm worker node scripts/urbansky.js keys create PROJECT
# docker compose up --scale worker=2
x-urbansky: &urbansky
  build: .
  init: true
  # Longer than DRAIN_S.
  stop_grace_period: 40s
  environment:
    DATABASE_URL: postgres://urbansky:${POSTGRES_PASSWORD:-urbansky}@postgis/urbansky
    REDIS_URL: redis://redis

x-migrated: &migrated
  migrate:
    condition: service_completed_successfully
  redis:
    condition: service_healthy

services:
  postgis:
    image: postgis/postgis:17-3.5
    restart: unless-stopped
    environment:
      POSTGRES_USER: urbansky
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-urbansky}
    volumes:
      - postgis:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, as the image's first start runs a temporary server on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=urbansky]
      interval: 2s
      retries: 60

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --appendonly, 'yes', --maxmemory-policy, noeviction]
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
      retries: 30

  migrate:
    <<: *urbansky
    command: node services/launcher/dist/migrate.js
    depends_on:
      postgis:
        condition: service_healthy

  api:
    <<: *urbansky
    restart: unless-stopped
    command: node services/api/dist/server.js
    depends_on: *migrated
    # Keys travel in the clear, so others should come through a proxy with TLS.
    ports:
      - 127.0.0.1:3000:3000
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/health').then((answer) => process.exit(answer.ok ? 0 : 1))"]
      interval: 10s

  worker:
    <<: *urbansky
    restart: unless-stopped
    command: node services/worker/dist/main.js
    depends_on: *migrated

volumes:
  postgis:
  redis:
