import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { issueTokens } from '../server/accounts/issue.ts';
import { startServer } from '../server/start-server.ts';
import { SILENT } from '../tournament/listener.ts';
import { cli, EXAMPLE, exampleVariant, scratch } from './cli.ts';
import { slow } from './slow.ts';
import { background } from './tournament.ts';

export const CLASS_FILES = {
  'roster.csv': 'team,member\nalpha,a1\nalpha,a2\nbeta,b1\ngamma,c1\n',
  'instances/open.txt': EXAMPLE,
  'instances/secret.txt': exampleVariant(1),
};

/** A shell script, since it starts fastest. On the example, 0 to 3 stores make 0, -1, 22 and 37. */
export function selling(stores, before = '') {
  const ids = [1, 2, 3].slice(0, stores);
  const rows = [3, 4, 5, 0, 0, 0].map((units, at) => `${at < stores ? units : 0} 0`);
  const plan = [stores === 0 ? '0' : '1 1', [stores, ...ids].join(' '), ...rows].join('\\n');
  return `#!/bin/sh\n${before}\nprintf '${plan}\\n'\n`;
}

/** Calls the API with one token. Each answer has `status`, `headers`, `bytes`, `text`, and `body` if it is JSON. */
export function caller(address, token) {
  const ask = async (method, route, body, headers = {}) => {
    const json = body !== undefined && !(body instanceof FormData);
    const response = await fetch(`${address}/api/${route}`, {
      method,
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(json && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: json ? JSON.stringify(body) : body,
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      text: `${bytes}`,
      body: isJson && JSON.parse(bytes),
    };
  };
  const send = (route, content, name) => {
    const form = new FormData();
    form.set('file', new Blob([content]), name);
    return ask('POST', route, form);
  };
  const judged = async (id) => {
    for (let tries = 0; tries < 20; tries++) {
      const { body } = await ask('GET', `submissions/${id}?wait=5`);
      if (body.status === 'done') return body;
    }
    throw new Error(`upload ${id} was never judged`);
  };
  const upload = (content, name = 'main') => send('submissions', content, name);
  return {
    token,
    ask,
    send,
    upload,
    judged,
    get: async (route) => (await ask('GET', route)).body,
    post: (route, body = {}) => ask('POST', route, body),
    report: (content, name = 'report.pdf') => send('reports', content, name),
    score: async (content, name) => judged((await upload(content, name)).body.id),
  };
}

function callers(address, accounts) {
  return Object.fromEntries([...accounts, { id: 'nobody' }].map(({ id, token }) => [id, caller(address, token)]));
}

/** A server in this process, with a caller for each account by its id. `again` starts it anew with the same tokens. */
export async function openClass(options = {}, files = {}) {
  slow('server');
  const cwd = scratch({ ...CLASS_FILES, ...files });
  const out = join(cwd, 'out');
  const given = {
    out,
    roster: join(cwd, 'roster.csv'),
    instances: join(cwd, 'instances'),
    samples: ['open'],
    ...options,
  };
  let server = null;
  let accounts = null;
  const close = async () => {
    await server?.close();
    server = null;
  };
  const again = async (changes = {}) => {
    await close();
    server = await startServer({ sandbox: 'auto', ...given, ...changes }, { host: '127.0.0.1', port: 0 }, SILENT);
    accounts ??= await issueTokens(out, server.classroom.settings);
    return { ...server, ...callers(server.address, accounts), cwd, out, again, close };
  };
  onTestFinished(close);
  return await again();
}

/** The built command serving `out` in a folder, with callers for these accounts or else for new ones. */
export async function serveIn(cwd, args, known) {
  const defaults = Object.entries({ '--port': '0', '--sandbox': 'auto' }).filter(([flag]) => !args.includes(flag));
  const subprocess = background(['serve', '--out', 'out', ...defaults.flat(), ...args], { cwd });
  const address = await firstOutput(subprocess);
  const accounts = known ?? JSON.parse((await cli(['accounts', 'out', '--json'], { cwd })).stdout).accounts;
  return { ...callers(address, accounts), address, accounts, server: { subprocess } };
}

export function firstOutput(subprocess) {
  return new Promise((resolve, reject) => {
    subprocess.stdout.once('data', (text) => resolve(String(text).trim()));
    subprocess.then(({ stderr }) => reject(new Error(`the server ended: ${stderr}`)));
  });
}

/** A PDF of blank pages, sized in points. */
export function pdfOf(pages, [width, height] = [595, 842], trailer = '') {
  const kids = Array.from({ length: pages }, (_, at) => `${at + 3} 0 R`);
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages} /Kids [${kids.join(' ')}] >>`,
    ...kids.map(() => `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${width} ${height}] >>`),
  ];
  let text = '%PDF-1.4\n';
  const offsets = objects.map((object, at) => {
    const offset = text.length;
    text += `${at + 1} 0 obj\n${object}\nendobj\n`;
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n${offsets.join('')}`;
  return `${text}${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${text.length}\n%%EOF\n`;
}
