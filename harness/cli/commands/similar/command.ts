import type { Command } from 'commander';
import { examples, integerIn, repeated } from '../../options.ts';
import { runFolder } from '../../run-folder.ts';
import type { SimilarFlags } from './action.ts';

export function addSimilar(program: Command): void {
  program
    .command('similar')
    .description('rank pairs of teams by evidence of copying, in their sources and their plans')
    .argument('<run>', 'run directory', runFolder)
    .option('--starter <file|dir>', 'code that was handed out, which counts for nothing; may be repeated', repeated)
    .option('--against <run...>', "earlier years' run directories to compare with too")
    .option('--team <name>', "list only this team's pairs; given twice, only that pair", repeated)
    .option('--top <n>', 'how many pairs to list (default: 15, or 5000 in JSON)', integerIn([1, 1_000_000]))
    .option('--out <file>', 'write the listed pairs side by side, as an HTML file that works offline')
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        ['similar midterm --starter starter.cpp', 'list the most suspect pairs'],
        ['similar midterm --against midterm-2025 --out pairs.html', 'with last year, and side by side'],
        ['similar midterm --team 3 --team 17 --out pair.html', "one pair, with no other team's work"],
      ),
    )
    .action(async (folder: string, flags: SimilarFlags) => {
      const { similar } = await import('./action.ts');
      await similar(folder, flags);
    });
}
