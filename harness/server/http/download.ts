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

/** A picture may carry styles, and nothing in it may run even if it is opened by itself. */
const PICTURE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

/** Sends a picture, or a PDF for staff or from them, for the browser to show. */
export function showFile(reply: FastifyReply, { type, content }: { type: string; content: Buffer }): FastifyReply {
  // A browser's PDF viewer does not start under a picture's policy, and the task's page frames it.
  const policy = type === 'application/pdf' ? "frame-ancestors 'self'" : PICTURE_POLICY;
  return reply.type(type).headers({ 'content-security-policy': policy, 'x-frame-options': 'SAMEORIGIN' }).send(content);
}
