# Put POSTGRES_PASSWORD in .env, with any other settings. Then: docker compose up --build
services:
  countersign:
    build: .
    init: true
    restart: unless-stopped
    env_file: .env
    environment:
      HOST: 0.0.0.0
      PORT: 3000
      DATA_DIR: /data
      DATABASE_URL: postgres://countersign:${POSTGRES_PASSWORD:?Set it in .env, with letters and digits only}@postgres/countersign
      PUBLIC_URL: ${PUBLIC_URL:-http://localhost:3000}
    ports:
      - 127.0.0.1:3000:3000
    volumes:
      - files:/data
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: countersign
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=countersign']
      interval: 5s

volumes:
  files:
  database:
