import type { Command } from 'commander';
import { examples } from './options.ts';
import { print, printJson } from './output.ts';

export function addDoctor(program: Command): void {
  program
    .command('doctor')
    .description('list the compilers, sandbox and limits that work here, and how to mend each gap')
    .option('--json', 'print JSON')
    .addHelpText('after', examples(['doctor', 'do this before grading a class']))
    .action(async ({ json }: { readonly json?: boolean }) => {
      const { diagnose, describeDiagnosis } = await import('../doctor/diagnosis.ts');
      const diagnosis = await diagnose();
      if (json) printJson(diagnosis);
      else print(describeDiagnosis(diagnosis));
    });
}
