# Untested: this file has not been built or run.
# From the root of a checkout: docker build -f packages/server/deploy/Dockerfile -t shardwright .
FROM node:22-slim AS build
WORKDIR /source
COPY . .
RUN npm ci && mkdir /release && npm pack --pack-destination /release

FROM node:22-slim
COPY --from=build /release /release
RUN npm install --global /release/*.tgz && npm cache clean --force && install -d -o node -g node /data
USER node
WORKDIR /data
VOLUME /data
ENV SHARDWRIGHT_DATA=/data SHARDWRIGHT_BIND=0.0.0.0 SHARDWRIGHT_WORKERS=2
EXPOSE 9100-9102/udp
HEALTHCHECK --start-period=2m CMD ["node", "-e", "fetch('http://127.0.0.1:9180/health').then((reply) => process.exit(reply.ok ? 0 : 1))"]
ENTRYPOINT ["shardwright"]
CMD ["serve"]
