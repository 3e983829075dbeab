# Farfield on a PostgreSQL of its own. Set FARFIELD_DB_PASSWORD, then: docker compose up --detach
services:
  database:
    image: postgres:17.10-trixie
    restart: unless-stopped
    command: [postgres, --shared_buffers=512MB, --work_mem=16MB, --random_page_cost=1.1, --jit=off]
    shm_size: 256m
    environment:
      # The built-in locale sorts the same in every image, so a newer one cannot corrupt an index.
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8 --data-checksums
      POSTGRES_PASSWORD: ${FARFIELD_DB_PASSWORD:?Set FARFIELD_DB_PASSWORD to a password for the database}
    configs:
      - source: owner
        target: /docker-entrypoint-initdb.d/owner.sql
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
    # Further settings, such as those of single sign-on and mail.
    env_file:
      - path: farfield.env
        required: false
    environment:
      FARFIELD_DB_URL: jdbc:postgresql://database:5432/farfield
      FARFIELD_DB_USER: farfield
      FARFIELD_DB_PASSWORD: ${FARFIELD_DB_PASSWORD:?Set FARFIELD_DB_PASSWORD to a password for the database}
      FARFIELD_ADMIN_PASSWORD: ${FARFIELD_ADMIN_PASSWORD:-}
      FARFIELD_TRUSTED_PROXIES: ${FARFIELD_TRUSTED_PROXIES:-}
      FARFIELD_JAVA_OPTS: ${FARFIELD_JAVA_OPTS:-}
      FARFIELD_BACKUP_DIR: /var/lib/farfield/backups
    volumes:
      - backups:/var/lib/farfield/backups
    ports:
      - 127.0.0.1:8080:8080
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/health"]
      interval: 15s
      timeout: 10s
      start_period: 120s

configs:
  # Runs once, on an empty volume. Farfield gets a login that is no superuser, and the superuser keeps no password.
  owner:
    content: |
      \getenv password POSTGRES_PASSWORD
      CREATE ROLE farfield LOGIN PASSWORD :'password';
      CREATE DATABASE farfield OWNER farfield;
      ALTER ROLE postgres PASSWORD NULL;

volumes:
  database:
  backups:
