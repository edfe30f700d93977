import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pointsByCriterion } from '../../course/rubric.ts';
import { SHARED_STAFF } from '../../course/staff.ts';
import { packageFile } from '../../support/package-files.ts';
import type { Options } from '../../tournament/options.ts';
import { issueTokens } from '../accounts/issue.ts';
import { signInLink } from '../accounts/links.ts';
import type { ClassServer } from '../start-server.ts';
import { examplePaper } from './example-paper.ts';

const DAY_MS = 86_400_000;
const FAMILIES = ['balanced', 'clustered', 'flat', 'loose', 'tight', 'uniform'];

/**
 * Each example team's uploads, oldest first. The first team's last one is worse, to show the warning, and example-d
 * has copied it.
 */
const UPLOADS: Readonly<Record<string, readonly string[]>> = {
  'example-a': ['teams/example-cautious.cpp', 'starter.cpp', 'teams/example-nearest.py'],
  'example-b': ['teams/example-best-pair.js'],
  'example-c': ['starter.cpp'],
  'example-d': ['teams/example-from-zero.cpp', 'disguised-copy.py'],
  'example-e': [],
};

const PAPER = [
  'This is an example. A team would explain its algorithm here, and how its program is built.',
  'Give it points beside this page, and press Ctrl+Enter for the next unmarked report.',
];
/** The visiting student's team is marked already, so that publishing shows a whole grade. */
const FIRST_MARKS = {
  marks: { algorithm: 12, design: 8.5 },
  comment: 'An example comment: say why the rule is greedy.',
};

/** Writes an example course into a folder, and gives the options that serve it. */
export async function writeDemo(folder: string): Promise<Options> {
  const { DEPOT_GENERATOR } = await import('../../problems/depot/generator/depot-generator.ts');
  const [roster, instances] = [join(folder, 'roster.csv'), join(folder, 'instances')];
  const rows = Object.keys(UPLOADS).map((team, at) => `${team},student-${at + 1}\n`);
  writeFileSync(roster, `team,member\n${rows.join('')}`);
  mkdirSync(instances);
  for (const [at, family] of FAMILIES.entries()) {
    const name = at < 2 ? `sample-${at + 1}` : `secret-${at - 1}`;
    writeFileSync(
      join(instances, `${name}.txt`),
      await DEPOT_GENERATOR.generate({ family, seed: at + 1, sizes: { centres: 10, stores: 120 } }),
    );
  }
  for (const [at, family] of FAMILIES.slice(0, 4).entries()) {
    const sizes = { centres: 10, stores: 120 };
    writeFileSync(
      join(instances, `final-${at + 1}.txt`),
      await DEPOT_GENERATOR.generate({ family, seed: at + 101, sizes }),
    );
  }
  const inDays = (days: number): string => `${new Date(Date.now() + days * DAY_MS).toISOString().slice(0, 10)} 01:00`;
  return {
    out: join(folder, 'class'),
    roster,
    instances,
    samples: ['sample-*'],
    final: ['final-*'],
    rubric: [
      { name: 'algorithm', points: 15, description: 'The method, and why it suits the problem.' },
      { name: 'design', points: 10, description: 'How the program is put together.' },
    ],
    // A slip for the review to find: 10% was meant.
    exceptions: { 'example-b': { penalty: 0.1, reason: 'an example of a penalty' } },
    starter: packageFile('solvers/examples/starter.cpp'),
    deadline: inDays(7),
    reportDeadline: inDays(9),
    timezone: 'Asia/Taipei',
  };
}

/** Hands in the example teams' programs and reports, and gives the links of a student and of staff. */
export async function fillDemo({ classroom, address }: ClassServer): Promise<{ student: string; staff: string }> {
  const accounts = await issueTokens(classroom.folder, classroom.settings);
  for (const { id, name, role, team } of accounts) {
    if (team === null) continue;
    for (const path of UPLOADS[team]) {
      const content = readFileSync(packageFile('solvers/examples', path));
      await classroom.handIn({ id, name, role, team }, [{ path: basename(path), content }], new Date());
    }
    if (UPLOADS[team].length === 0) continue;
    const pdf = examplePaper([`The report of ${team}`, ...PAPER]);
    const facts = { file: 'report.pdf', receivedAt: new Date().toISOString(), pages: 1, notes: [] };
    const { hash: paper } = await classroom.handInPaper({ id, name, role, team }, facts, pdf);
    if (team !== accounts[0].team) continue;
    const marked = { by: SHARED_STAFF.id, team, members: [id], paper, outOf: pointsByCriterion(classroom.settings) };
    await classroom.decisions.add({ kind: 'mark', ...marked, ...FIRST_MARKS });
  }
  const linkOf = (id: string): string =>
    signInLink(address, accounts.find((account) => account.id === id)?.token ?? '');
  return { student: linkOf(accounts[0].id), staff: linkOf(SHARED_STAFF.id) };
}
