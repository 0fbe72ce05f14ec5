ARG NODE_VERSION=22

FROM node:${NODE_VERSION}-slim AS build
WORKDIR /build
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:${NODE_VERSION}-slim
# Commands run here too, so the default --data is the volume for all of them.
WORKDIR /app
COPY --from=build /build/package.json ./
COPY --from=build /build/node_modules node_modules
COPY --from=build /build/dist dist
COPY --from=build /build/dist-server dist-server
RUN chmod 755 dist-server/main.js \
  && ln -s /app/dist-server/main.js /usr/local/bin/discount-desk \
  && install -d -o node -g node -m 700 data
USER node
VOLUME /app/data
ENV NODE_ENV=production PORT=4300
EXPOSE 4300
# The start period leaves time for a migration.
HEALTHCHECK --interval=30s --timeout=10s --start-period=120s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((reply) => process.exit(reply.ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["discount-desk"]
CMD ["serve", "--host", "0.0.0.0"]
