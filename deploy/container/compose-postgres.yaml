# Two nodes on PostgreSQL. They refuse to listen until there is a token:
#   export POSTGRES_PASSWORD=... COMPOSE_FILE=compose-postgres.yaml
#   docker compose run --rm one token create admin --scope admin
#   docker compose up --detach
name: callerid-postgres
x-node: &node
  build: { context: ../.., dockerfile: deploy/container/Dockerfile }
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 20s
  environment:
    CALLERID_DB: postgres://callerid@postgres/callerid
    PGPASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
  depends_on:
    postgres: { condition: service_healthy }
services:
  one:
    <<: *node
    ports: ["127.0.0.1:50051:50051", "127.0.0.1:8051:8051"]
  two:
    <<: *node
    ports: ["127.0.0.1:50052:50051", "127.0.0.1:8052:8051"]
  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: callerid
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=callerid]
      interval: 2s
      retries: 30
    volumes: ["postgres:/var/lib/postgresql/data"]
volumes:
  postgres:
