import { wasDisturbed } from '../execution/disturbance.ts';
import { seedOf } from '../judge/job-variables.ts';
import { english } from '../messages/english.ts';
import { type ShownVerdict, shownVerdict, verdictText } from '../messages/shown-verdict.ts';
import { textOf } from '../programs/explain/source-code.ts';
import { asJudged } from '../store/rulings.ts';
import { inert } from '../support/inert-text.ts';
import { plural } from '../support/plural.ts';
import type { Replay } from './replay.ts';

const MOST_LINES = 40;
const MOST_COLUMNS = 240;
const OUTPUT_TITLES: Readonly<Record<Replay['outputName'], string>> = {
  output: 'Output',
  answer: 'Answer',
  transcript: 'Transcript (> the program printed, < it was told)',
};

/** What `replay` prints. */
export function describeReplay(replay: Replay, valueName: string): string {
  const { team, instance, run, detail, examination } = replay;
  const lines = [
    `${team} on ${instance}: ${outcomeOf({ ...replay, verdict: shownVerdict(replay) }, valueName)}`,
    ...(detail === '' ? [] : [`  ${detail}`]),
    ...figuresOf(replay),
    ...repeatsOf(replay),
    ...comparisonOf(replay, valueName),
    ...rulingOn(replay, valueName),
    ...causeOf(replay),
    ...(run.stdout === null ? [] : section(OUTPUT_TITLES[replay.outputName], run.stdout.toString() || '(none)')),
    ...section('Error output', run.stderr),
    ...section('Compiler messages', examination?.warnings || run.buildLog),
    ...section('Report of the checked run', examination?.report.split(/\nShadow bytes/)[0] ?? ''),
  ];
  return lines.map((line) => inert(line.replaceAll('\t', '    '))).join('\n');
}

function outcomeOf({ verdict, value }: { verdict: ShownVerdict; value: string | null }, valueName: string): string {
  return value === null ? english(verdictText(verdict)) : `${verdict}, ${valueName} ${value}`;
}

function figuresOf({ run: { cpuMs, wallMs, memoryKiB }, job: { limits } }: Replay): string[] {
  if (wallMs === null) return [];
  const time = `${((cpuMs ?? wallMs) / 1000).toFixed(3)} of ${limits.timeLimitSeconds} s${cpuMs === null ? '' : ' of CPU'}`;
  return [
    `  used ${time}${memoryKiB === null ? '' : ` and ${(memoryKiB / 1024).toFixed(1)} of ${limits.memoryLimitMiB} MiB`}`,
  ];
}

function repeatsOf({ stored, job }: Replay): string[] {
  if (stored?.repeats === undefined) return [];
  const values = stored.repeats
    .map(asJudged)
    .map(({ value, verdict }) => value ?? verdict)
    .join(', ');
  return [`  this is repeat ${(job.repeat ?? 0) + 1}, with seed ${seedOf(job)}; the stored repeats are ${values}`];
}

function rulingOn({ stored }: Replay, valueName: string): string[] {
  const { ruled, by, reason } = stored?.overruled?.ruling ?? {};
  return ruled ? [`By a ruling of ${by}, it counts as ${outcomeOf(ruled, valueName)}: ${reason}`] : [];
}

function comparisonOf({ stored, matches, sameOutput, run, job }: Replay, valueName: string): string[] {
  if (stored === undefined || stored.verdict === 'judge-error')
    return ['No result is stored for this run yet, and a replay stores none.'];
  if (stored.verdict === 'skipped') return [`In the tournament this run is skipped: ${stored.detail}.`];
  if (matches)
    return [`The stored result is the same${sameOutput || run.failure ? '' : ', though from another output'}.`];
  const tools =
    stored.toolchain === run.toolchain
      ? []
      : [`  It was made with ${stored.toolchain}, and this with ${run.toolchain}.`];
  return [
    `The stored result differs${stored.overruled ? '' : ', and still counts'}: ${outcomeOf(stored, valueName)}`,
    ...(stored.detail === '' ? [] : [`  ${stored.detail}`]),
    ...tools,
    ...(wasDisturbed(run, run.failure?.verdict === 'time-limit', job.limits) && run.waitMs
      ? [`  This replay waited ${run.waitMs} ms for a core. Try again when the machine is quiet.`]
      : []),
    '  A program can vary with the speed of the machine, the clock, random numbers, or memory that it never set.',
  ];
}

function causeOf({ examination, job }: Replay): string[] {
  if (examination === undefined) return [];
  const { crash, sanitized } = examination;
  const source = job.program.files.find(({ path }) => path === crash?.file);
  const line = crash && source && textOf(source.content).split('\n')[crash.line - 1];
  return [
    '',
    crash ? english(crash.reason) : 'Built again with checks, the program showed no fault that has a file and line.',
    ...(line ? [`  ${crash.line} | ${line.trim().slice(0, MOST_COLUMNS)}`] : []),
    ...(sanitized
      ? []
      : ["The compiler's sanitizers (libasan and libubsan) do not work here; with them more faults are found."]),
  ];
}

function section(title: string, text: string): string[] {
  if (text.trim() === '') return [];
  const lines = text.trimEnd().split(/\r?\n/);
  const shown = lines
    .slice(0, MOST_LINES)
    .map((line) => `  ${line.slice(0, MOST_COLUMNS)}${line.length > MOST_COLUMNS ? '…' : ''}`);
  const more = lines.length - shown.length;
  return ['', `${title}:`, ...shown, ...(more > 0 ? [`  … and ${plural(more, 'more line')}; --json gives all`] : [])];
}
