# The full image has the compiler that SQLite may need.
FROM node:24-bookworm AS build
WORKDIR /app
COPY . .
RUN node scripts/run.mjs build && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/extension extension
RUN mkdir /data && chown node:node /data && ln -s /app/dist/server/countersign.mjs /usr/local/bin/countersign \
  && chmod +x dist/server/countersign.mjs

USER node
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 DATA_DIR=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/ready`).then(({ ok }) => process.exit(ok ? 0 : 1), () => process.exit(1))"]
CMD ["countersign"]
