# From the repository's root: docker build --file deploy/container/Dockerfile --tag callerid .
FROM rust:1.95-bookworm AS build
WORKDIR /source
COPY . .
RUN cargo build --release --locked

FROM debian:bookworm-slim
COPY --from=build /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/
COPY --from=build /source/target/release/callerid /usr/local/bin/
RUN useradd --uid 10001 --no-log-init --home-dir /var/lib/callerid callerid \
    && install --directory --owner callerid --mode 700 /var/lib/callerid
USER 10001
VOLUME /var/lib/callerid
ENV CALLERID_DB=/var/lib/callerid/callerid.db \
    CALLERID_GRPC=0.0.0.0:50051 \
    CALLERID_HTTP=0.0.0.0:8051 \
    TMPDIR=/var/lib/callerid
EXPOSE 50051 8051
HEALTHCHECK CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8051 && printf 'GET /readyz HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q ' 200 ' <&3"]
ENTRYPOINT ["callerid"]
CMD ["serve"]
