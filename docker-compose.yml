# Production on one host, behind a proxy that provides HTTPS. docs/operations.md says what goes in .env.
name: regportal

x-portal: &portal
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes:
    - portal-data:/var/lib/regportal
    - portal-cache:/var/cache/regportal
  environment: &environment
    SECRET_KEY: ${SECRET_KEY:?Set it in .env}
    PORTAL_URL: ${PORTAL_URL:?Set it in .env}
    DATABASE_URL: postgres://regportal:${POSTGRES_PASSWORD:?Set it in .env}@postgres:5432/regportal
    CELERY_BROKER_URL: redis://:${REDIS_PASSWORD:?Set it in .env}@redis:6379/0
    TRUSTED_PROXY_COUNT: ${TRUSTED_PROXY_COUNT:-1}
    METRICS_TOKEN: ${METRICS_TOKEN:-}
    EMAIL_URL: ${EMAIL_URL:-}
    DEFAULT_FROM_EMAIL: ${DEFAULT_FROM_EMAIL:-portal@localhost}
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-often: &often {interval: 10s, timeout: 5s, retries: 6, start_period: 60s}
x-seldom: &seldom {interval: 60s, timeout: 30s, retries: 3, start_period: 60s}

services:
  postgres:
    image: postgres:15-bookworm
    restart: unless-stopped
    user: postgres
    shm_size: 256m
    environment:
      POSTGRES_USER: regportal
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - postgres-data:/var/lib/postgresql/data
    healthcheck:
      <<: *often
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, regportal]

  # It keeps nothing on disk: jobs are rows in PostgreSQL, and a sweep sends lost messages again.
  redis:
    image: redis:7-bookworm
    restart: unless-stopped
    user: redis
    command: [redis-server, --port, "6379", --save, "", --requirepass, "${REDIS_PASSWORD:?Set it in .env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set it in .env}
    healthcheck:
      <<: *often
      test: [CMD-SHELL, redis-cli -p 6379 ping | grep -q PONG]

  migrate:
    <<: *portal
    command: [regportal, setup]
    restart: "no"
    environment:
      <<: *environment
      REGPORTAL_ADMIN_PASSWORD: ${REGPORTAL_ADMIN_PASSWORD:-}
    depends_on:
      postgres: {condition: service_healthy}

  # It runs the image's own command, which is gunicorn.
  web:
    <<: *portal
    ports:
      - 127.0.0.1:8000:8000
    healthcheck:
      <<: *often
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz', timeout=4)"]

  clearing-worker:
    <<: *portal
    command: >-
      celery --quiet --app portal.celery worker --queues clearing --hostname clearing@%h --concurrency 2
      --without-gossip --without-mingle --without-heartbeat
    stop_grace_period: 1m
    healthcheck:
      <<: *seldom
      test: [CMD-SHELL, "celery --app portal.celery inspect ping --timeout 10 --destination clearing@$$(hostname)"]

  worker:
    <<: *portal
    command: >-
      celery --quiet --app portal.celery worker --queues default --hostname default@%h --concurrency 2
      --without-gossip --without-mingle --without-heartbeat
    stop_grace_period: 1m
    healthcheck:
      <<: *seldom
      test: [CMD-SHELL, "celery --app portal.celery inspect ping --timeout 10 --destination default@$$(hostname)"]

  beat:
    <<: *portal
    command: celery --quiet --app portal.celery beat
    healthcheck:
      <<: *often
      test: [CMD-SHELL, find /var/lib/regportal/beat-alive -mmin -1 | grep -q .]

volumes:
  postgres-data:
  portal-data:
  portal-cache:
