import type { Command } from 'commander';
import { examples } from '../../options.ts';
import type { DoctorFlags } from './try-problem.ts';

export function addDoctor(program: Command): void {
  program
    .command('doctor')
    .description('list the compilers, sandbox and limits that work here, and how to fix each gap')
    .option('--problem <name|dir>', 'try an assignment instead: its baseline, and its checker on bad output')
    .option('--instances <file|dir>', "with --problem, the instances to try it on (default: the problem's own)")
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        ['doctor', 'do this before grading a class'],
        ['doctor --problem homework', 'and this before students hand in'],
      ),
    )
    .action(async (flags: DoctorFlags) => await (await import('./action.ts')).doctor(flags));
}
