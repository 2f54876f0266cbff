FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm ci --include=dev --ignore-scripts && npm run build
# The workspaces are bundled into dist, so only the packages that it loads stay.
RUN npm ci --omit=dev --ignore-scripts --workspaces=false

FROM node:20-bookworm-slim
WORKDIR /app
COPY --from=build /source/package.json ./
COPY --from=build /source/node_modules node_modules
COPY --from=build /source/dist dist
RUN install -d -o node -g node /data
USER node
ENV NODE_ENV=production JJLAB_HOST=0.0.0.0 JJLAB_PORT=8420 JJLAB_DATA=/data
VOLUME /data
EXPOSE 8420
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.JJLAB_PORT}/healthz`).then((it) => process.exit(it.ok ? 0 : 1))"]
ENTRYPOINT ["node", "/app/dist/cli/jjlab.js"]
CMD ["serve"]
