# Build from the project's root: docker build -f docker/Dockerfile -t varco .

# The full image has the compiler that better-sqlite3 needs where no prebuilt binary fits.
FROM node:26-bookworm AS build
WORKDIR /app
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:26-bookworm-slim
ENV NODE_ENV=production VARCO_HOST=0.0.0.0 VARCO_DATABASE_URL=sqlite:/data/varco.db
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/examples examples
COPY --from=build /app/package.json /app/docker/healthcheck.mjs ./
RUN chmod +x dist/src/cli/main.js && ln -s /app/dist/src/cli/main.js /usr/local/bin/varco && install -d -o node -g node /data
USER node
VOLUME /data
EXPOSE 4000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["node", "/app/healthcheck.mjs"]
ENTRYPOINT ["varco"]
CMD ["serve"]
