# depot-judge with its compilers and its sandbox. docs/install.md gives the flags that the sandbox needs.
# Any Debian image with Node and npm will do as the base.
ARG BASE=node:22-bookworm-slim

FROM ${BASE} AS package
WORKDIR /source
COPY . .
RUN npm ci --no-audit --no-fund && mkdir /package && npm pack --ignore-scripts --pack-destination /package

FROM ${BASE}
# The languages besides C, C++, JavaScript and TypeScript.
ARG LANGUAGES="python3 python3-numpy default-jdk-headless rustc"
# Java's package links its manual pages into a folder that a small base image lacks.
RUN mkdir -p /usr/share/man/man1 && apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends bubblewrap g++ 7zip tini ${LANGUAGES} \
 && rm -rf /var/lib/apt/lists/*
COPY --from=package /package /package
RUN npm install --global --no-audit --no-fund /package/*.tgz && npm cache clean --force

# Open to every user, since --user chooses who owns the files that are written.
RUN install -d -m 1777 /course /home/judge
ENV HOME=/home/judge LANG=C.UTF-8
USER 1000:1000
WORKDIR /course
# tini passes signals on, and collects the processes that a stopped run leaves.
ENTRYPOINT ["tini", "--", "depot-judge"]
CMD ["--help"]
