# Farfield on a PostgreSQL of its own. Set FARFIELD_DB_PASSWORD, then: docker compose up --detach
services:
  database:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, --shared_buffers=512MB, --work_mem=16MB, --random_page_cost=1.1, --jit=off]
    shm_size: 256m
    environment:
      POSTGRES_DB: farfield
      POSTGRES_USER: farfield
      POSTGRES_PASSWORD: ${FARFIELD_DB_PASSWORD:?Set FARFIELD_DB_PASSWORD to a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which the image's temporary server does not answer while it sets up the database.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=farfield]
      interval: 5s
      retries: 24

  farfield:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    depends_on:
      database:
        condition: service_healthy
    environment:
      FARFIELD_DB_URL: jdbc:postgresql://database:5432/farfield
      FARFIELD_DB_USER: farfield
      FARFIELD_DB_PASSWORD: ${FARFIELD_DB_PASSWORD:?Set FARFIELD_DB_PASSWORD to a password for the database}
      FARFIELD_ADMIN_PASSWORD: ${FARFIELD_ADMIN_PASSWORD:-}
      FARFIELD_TRUSTED_PROXIES: ${FARFIELD_TRUSTED_PROXIES:-}
      FARFIELD_JAVA_OPTS: ${FARFIELD_JAVA_OPTS:-}
    ports:
      - 127.0.0.1:8080:8080
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/health"]
      interval: 15s
      timeout: 10s
      start_period: 120s

volumes:
  database:
