# One node on SQLite. It refuses to listen until there is a token:
#   docker compose run --rm callerid token create admin --scope admin
#   docker compose up --detach
name: callerid
services:
  callerid:
    build: { context: ../.., dockerfile: deploy/container/Dockerfile }
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 20s
    ports: ["127.0.0.1:50051:50051", "127.0.0.1:8051:8051"]
    volumes: ["data:/var/lib/callerid"]
volumes:
  data:
