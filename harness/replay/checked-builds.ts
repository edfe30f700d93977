import { isCompilerCall, languageTable } from '../programs/build/languages.ts';
import { type Program, programOf } from '../programs/build/program.ts';
import { USEFUL_WARNINGS } from '../programs/explain/warnings.ts';

/** Only what can crash a program: a check for overflow, say, would stop it earlier, at something harmless. */
const CRASH_CHECKS = 'bounds,null,return,integer-divide-by-zero';
const DEBUGGING = ['-O0', '-g', '-Wall', '-Wno-sign-compare', ...USEFUL_WARNINGS, '-D_GLIBCXX_ASSERTIONS'];
const REPLACED_FLAGS = /^(-w|-s|-O.*|-Werror.*|-flto.*|-static|\{static\})$/;

const HANDLER_FILE = 'depot-crash-handler.c';

/** Prints a crash's stack as files and lines, with nothing but the C library and binutils. It is both C and C++. */
const HANDLER = `
#include <execinfo.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>
static char own_stack[1 << 18], words[65][32], *stack_top;
static void report(int number, siginfo_t *info, void *context) {
  void *frames[64];
  char *arguments[68] = {(char *)"addr2line", (char *)"-e", words[64]}, *address = (char *)info->si_addr;
  int count = backtrace(frames, 64), at_stack = address < stack_top && stack_top - address < (1L << 32);
  const char *name = number == SIGFPE ? "FPE" : number == SIGABRT ? "ABRT" : number == SIGSEGV ? "SEGV" : "ILL";
  dprintf(2, "\\ndepot-judge caught SIG%s%s\\n", name, at_stack ? " at the stack" : "");
  snprintf(words[64], 32, "/proc/%d/exe", (int)getpid());
  /* The third frame is the faulting instruction; the others lie just after a call. */
  for (int i = 2; i < count; i++) snprintf(arguments[i + 1] = words[i], 32, "%p", (void *)((char *)frames[i] - (i > 2)));
  if (fork() == 0) _exit(dup2(2, 1) < 0 || execvp(arguments[0], arguments));
  wait(0);
  _exit(1);
}
__attribute__((constructor)) static void install(void) {
  static stack_t stack;
  static struct sigaction action;
  const int numbers[] = {SIGSEGV, SIGFPE, SIGABRT, SIGILL, SIGTRAP};
  void *frame;
  backtrace(&frame, 1);
  stack_top = (char *)__builtin_frame_address(0);
  stack.ss_sp = own_stack;
  stack.ss_size = sizeof own_stack;
  sigaltstack(&stack, 0);
  action.sa_sigaction = report;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND;
  for (int i = 0; i < 5; i++) sigaction(numbers[i], &action, 0);
}
`;

export function withSanitizers(program: Program): Program {
  return rebuilt(program, [`-fsanitize=address,${CRASH_CHECKS}`, '-fno-sanitize-recover=all'], new Map());
}

/** For a machine without the sanitizers' libraries: the compiler's own checks trap, and our handler says where. */
export function withCrashHandler(program: Program): Program {
  const flags = [`-fsanitize=${CRASH_CHECKS}`, '-fsanitize-undefined-trap-on-error', '-no-pie', '-D_DEFAULT_SOURCE'];
  return rebuilt(program, flags, new Map([[HANDLER_FILE, Buffer.from(HANDLER)]]));
}

/** Keeps the tournament's compiler, standard and macros where its command can take more flags. */
function rebuilt({ recipe, files }: Program, flags: readonly string[], added: ReadonlyMap<string, Buffer>): Program {
  const ours = languageTable().find(({ name }) => name === recipe.language) ?? recipe;
  const { build, run } = isCompilerCall(recipe) ? recipe : ours;
  const words = build[0].filter((word) => !REPLACED_FLAGS.test(word));
  const command = words.toSpliced(words.lastIndexOf('-o'), 0, ...DEBUGGING, ...flags);
  return programOf(
    { ...recipe, build: [command], run, sources: [...recipe.sources, ...added.keys()] },
    new Map([...files.map(({ path, content }) => [path, content] as const), ...added]),
  );
}
