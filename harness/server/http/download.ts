import type { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';

/** Sends a file that a browser saves and never shows, since a team may have written it. */
export function download(reply: FastifyReply, name: string, content: string | Buffer | Readable): FastifyReply {
  const encoded = Buffer.from(name).toString('hex').replace(/../g, '%$&');
  const ascii = name.replace(/[^\w.-]/g, '_');
  return reply
    .type('application/octet-stream')
    .header('content-disposition', `attachment; filename="${ascii}"; filename*=UTF-8''${encoded}`)
    .send(content);
}
