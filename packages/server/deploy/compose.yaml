# Untested: this file has not been run.
# Write ADVERTISE=203.0.113.7 and POSTGRES_PASSWORD=lettersanddigits as two lines of a file .env beside this one.
# Then, in this folder of a checkout: docker compose up --detach
name: shardwright

services:
  shardwright:
    build:
      context: ../../..
      dockerfile: packages/server/deploy/Dockerfile
    environment:
      SHARDWRIGHT_ADVERTISE: ${ADVERTISE:?the address at which players reach this machine}
      SHARDWRIGHT_DATABASE: postgres://shardwright:${POSTGRES_PASSWORD:?}@postgres/shardwright
      SHARDWRIGHT_CLUSTER_NATS: nats://nats:4222
    ports: ["9100-9102:9100-9102/udp"]
    volumes: ["data:/data"]
    depends_on:
      postgres: { condition: service_healthy }
      nats: { condition: service_started }
    init: true
    stop_grace_period: 60s
    restart: unless-stopped

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: shardwright
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "shardwright"]
      interval: 2s
      retries: 30
    restart: unless-stopped

  nats:
    image: nats:2
    restart: unless-stopped

volumes:
  data:
  postgres:
