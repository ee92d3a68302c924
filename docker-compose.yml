# Server mode. Put POSTGRES_PASSWORD (letters and digits) and, behind a TLS proxy, ILS_HOSTS into a file named .env.
x-product: &product
  build: .
  restart: unless-stopped
  environment:
    DATABASE_URL: postgres://ils:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}@postgres/ils
    REDIS_URL: redis://redis:6379/0
    ILS_HOSTS: ${ILS_HOSTS:-}
  volumes:
    - data:/data

services:
  web:
    <<: *product
    command: ils start --lan --no-browser
    ports:
      - 127.0.0.1:8112:8112
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as u; u.urlopen('http://127.0.0.1:8112/health')"]
      interval: 10s
      start_period: 2m

  worker:
    <<: *product
    command: celery -A ils.celery worker --concurrency 2
    depends_on:
      web: { condition: service_healthy } # it has migrated by then
    healthcheck:
      test: [CMD-SHELL, "celery -A ils.celery inspect ping -d celery@$$HOSTNAME"]
      interval: 60s
      timeout: 30s

  beat:
    <<: *product
    command: celery -A ils.celery beat
    depends_on:
      web: { condition: service_healthy }
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - "import json, urllib.request as u; assert json.load(u.urlopen(u.Request('http://web:8112/health', headers={'Host': 'localhost'})))['timers']"
      interval: 30s

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: ils
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, ils]
      interval: 5s

  redis:
    image: redis:7
    restart: unless-stopped
    command: redis-server --save "" # it holds nothing that must last
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  data:
  postgres:
