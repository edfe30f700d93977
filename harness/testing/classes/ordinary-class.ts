// A seeded class in which staff did everything right, and students made their usual mistakes.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Draw, seededDraw } from '../../support/random.ts';
import type { TournamentOptions } from '../../tournament/api.ts';
import {
  type Checker,
  type Cities,
  checkerText,
  drawCities,
  instanceText,
  programPrinting,
  SOUND_CHECKER,
  searchTour,
  type Tour,
} from './tours.ts';

interface ClassUpload {
  member: string;
  time: string;
  /** Files by path, in a folder of their own. */
  files: Record<string, string>;
  isLogged?: false;
  /** What the log says, where it names the team. */
  team?: string;
}

/** Everything on the disk, in a form that a mistake can edit. */
export interface ExampleClass {
  readonly draw: Draw;
  readonly cities: readonly Cities[];
  /** The teams whose programs work, with their tours. The first is the strongest. */
  readonly working: ReadonlyArray<{
    readonly team: string;
    readonly upload: ClassUpload;
    readonly tours: readonly Tour[];
  }>;
  assignment: Record<string, string | number>;
  checker: Checker;
  /** Of the assignment's folder, instances included. */
  files: Record<string, string>;
  roster: Array<{ team: string; member: string }>;
  uploads: ClassUpload[];
  options: { -readonly [Key in keyof TournamentOptions]: TournamentOptions[Key] };
}

const FORMULAS = [undefined, '100 * best / z', '50 + 50 * (count - rank + 1) / count', 'min(100, 50 * baseline / z)'];

/** The first two are in every class. */
const OWN_MISTAKES: ReadonlyArray<(tours: readonly Tour[]) => Record<string, string>> = [
  (tours) => ({ main: programPrinting(tours, 'kill -SEGV $$') }),
  () => ({ 'main.py': 'print("1 2 3"\n' }),
  () => ({ 'main.py': 'import maht\n' }),
  () => ({ 'main.py': 'from helper import solve\nsolve()\n', 'helper.py': 'def solve():\n    return [][1]\n' }),
  (tours) => ({ main: programPrinting(tours, 'echo "Enter the cities:"') }),
  (tours) => ({ main: programPrinting(tours.map((tour) => tour.slice(1))) }),
  (tours) => ({ main: programPrinting(tours.slice(0, -1)) }),
  () => ({ main: '#!/bin/sh\n' }),
  () => ({ 'report.pdf': '%PDF-1.4\n' }),
];

export function ordinaryClass(seed: number, instanceCount?: number): ExampleClass {
  const draw = seededDraw(seed);
  const cities = [6, ...Array.from({ length: (instanceCount ?? draw([2, 4])) - 1 }, () => draw([12, 40]))].map(
    (count) => drawCities(draw, count),
  );
  const toursAfter = (tries: number): Tour[] => cities.map((each) => searchTour(draw, each, tries));
  const roster: ExampleClass['roster'] = [];
  const uploads: ClassUpload[] = [];
  const addTeam = (): { team: string; member: string } => {
    const team = `team${new Set(roster.map((row) => row.team)).size + 1}`;
    for (let count = draw([1, 3]); count > 0; count--) roster.push({ team, member: `s${1000 + roster.length}` });
    return roster[roster.length - 1];
  };
  const handIn = (
    member: string,
    files: ClassUpload['files'],
    time = `2024-05-08 ${draw([12, 23])}:${draw([10, 58])}`,
  ): ClassUpload => {
    uploads.push({ member, time, files });
    return uploads[uploads.length - 1];
  };

  const strongest = toursAfter(3000);
  const working = Array.from({ length: draw([6, 12]) }, (_, at) => {
    const { team, member } = addTeam();
    // Several reach the best tours, each from another city.
    const tours =
      at < 3 ? strongest.map((tour) => [...tour.slice(at), ...tour.slice(0, at)]) : toursAfter(draw([10, 600]));
    if (draw([0, 3]) === 0) handIn(member, { main: programPrinting(toursAfter(5)) }, '2024-05-06 09:00');
    return { team, tours, upload: handIn(member, { main: programPrinting(tours) }) };
  });
  const others = Array.from({ length: draw([0, 2]) }, () => OWN_MISTAKES[draw([2, OWN_MISTAKES.length - 1])]);
  for (const mistake of [...OWN_MISTAKES.slice(0, 2), ...others]) handIn(addTeam().member, mistake(toursAfter(50)));
  addTeam();

  const exceptions: Record<string, NonNullable<TournamentOptions['exceptions']>[string]> = {};
  if (draw([0, 1]) === 0) {
    const { team, member } = addTeam();
    handIn(member, { main: programPrinting(toursAfter(200)) }, '2024-05-09 08:00');
    exceptions[team] = [{}, { deadline: '2024-05-10 23:59' }, { late: 'allowed' as const, penalty: '10%' }][
      draw([0, 2])
    ];
  }
  const formula = FORMULAS[draw([0, FORMULAS.length - 1])];
  return {
    draw,
    cities,
    working,
    assignment: {
      objective: 'min',
      checker: 'check',
      protocol: 'score-line',
      baseline: 'baseline',
      ...(formula && { formula, 'full-marks': 100 }),
    },
    checker: { ...SOUND_CHECKER },
    files: {
      baseline: programPrinting(toursAfter(0)),
      ...Object.fromEntries(cities.map((each, at) => [`instances/map-${at + 1}.in`, instanceText(each, at + 1)])),
    },
    roster,
    uploads,
    options: { deadline: '2024-05-08 23:59', timeLimit: 5, exceptions },
  };
}

/** Writes a class into a folder, and gives the options that play it. */
export function writeClass(example: ExampleClass, folder: string): TournamentOptions {
  const { assignment, checker, files, roster, uploads, options } = example;
  const write = (path: string, text: string): string => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
    return join(folder, path);
  };
  const yaml = Object.entries(assignment).map(([key, value]) => `${key}: ${JSON.stringify(String(value))}\n`);
  for (const [path, text] of Object.entries({
    ...files,
    check: checkerText(checker),
    'assignment.yaml': yaml.join(''),
  }))
    write(`problem/${path}`, text);
  const log = uploads.flatMap(({ member, time, files: own, isLogged, team }, at) => {
    for (const [path, text] of Object.entries(own)) write(`uploads/upload-${at + 1}/${path}`, text);
    const logged = team ?? roster.find((row) => row.member === member)?.team ?? '';
    return isLogged === false ? [] : `${logged},${member},${time},upload-${at + 1}\n`;
  });
  return {
    problem: join(folder, 'problem'),
    teams: join(folder, 'uploads'),
    uploads: write('log.csv', `team,member,time,file\n${log.join('')}`),
    roster: write('roster.csv', `team,member\n${roster.map(({ team, member }) => `${team},${member}\n`).join('')}`),
    out: join(folder, 'out'),
    sandbox: 'off',
    ...options,
  };
}
