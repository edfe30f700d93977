import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { FastifyInstance } from 'fastify';
import { contentHash } from '../../support/hash.ts';
import { packageFile } from '../../support/package-files.ts';

const FOLDER = 'dist/class-page';
const ANYONE = { config: { audience: 'anyone' } } as const;
const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml; charset=utf-8',
  '.woff2': 'font/woff2',
};

/** The site's own files. They are read at the start, so that an upgrade on the disk cannot mix two versions. */
export function addSiteFiles(app: FastifyInstance): void {
  for (const name of readdirSync(packageFile(FOLDER))) {
    const content = readFileSync(packageFile(FOLDER, name));
    const etag = `W/"${contentHash(content)}"`;
    let compressed: Buffer | undefined;
    app.get(name === 'index.html' ? '/' : `/${name}`, ANYONE, ({ headers }, reply) => {
      reply.type(TYPES[extname(name)]).headers({ etag, 'cache-control': 'no-cache', vary: 'accept-encoding' });
      if (headers['if-none-match'] === etag) return reply.status(304).send();
      if (!/\bgzip\b/.test(String(headers['accept-encoding']))) return reply.send(content);
      compressed ??= gzipSync(content);
      return reply.header('content-encoding', 'gzip').send(compressed);
    });
  }
}

/** Where a sign-in link leads whose `#` a mail filter turned into `%23`. It is relative, for a proxy's sake. */
export function repairedLink(url: string): string | undefined {
  const token = /^\/(?:%23|%2523)token(?:=|%3D)(\w+)/i.exec(url)?.[1];
  return token && `./#token=${token}`;
}
