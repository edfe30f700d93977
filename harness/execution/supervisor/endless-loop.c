/*
 * Proves that a process can never end well, by stepping it once round a loop in which no instruction has a choice of
 * where to go next. That is what `while (true);` compiles to, and many loops in a function that lacks its `return`.
 * Whatever is not proved is left to the time limit. x86-64 only.
 */
#include "supervisor.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/ptrace.h>
#include <sys/user.h>

enum { MOST_STEPS = 200 };

static struct {
  /* The process being stepped, or 0. */
  pid_t pid;
  unsigned long first_address;
  int steps;
  bool endless;
} walk;

#ifdef __x86_64__

static bool is_prefix(unsigned char byte) {
  static const unsigned char PREFIXES[] = {0x26, 0x2e, 0x36, 0x3e, 0x64, 0x65, 0x66, 0x67, 0xf0, 0xf2, 0xf3};
  return (byte & 0xf0) == 0x40 || memchr(PREFIXES, byte, sizeof PREFIXES);
}

/* Ranges of first bytes. They are wider than need be, which can only cost a proof. */
static const unsigned char MAY_CHOOSE[][2] = {
    {0x6c, 0x7f}, /* repeated input and output, conditional jumps */
    {0x8e, 0x8e}, /* loading a segment, which hides the next step */
    {0x9a, 0x9d}, /* far calls, pushing and popping the flags */
    {0xa4, 0xaf}, /* string instructions, which repeat */
    {0xc2, 0xc3}, /* returns */
    {0xca, 0xcf}, /* far returns, traps */
    {0xd5, 0xd5}, /* a prefix of newer processors */
    {0xe0, 0xf4}, /* counted loops, calls, traps */
};

/* False for a conditional or indirect jump, a call, return, trap, repeat or system call, and whatever upsets stepping. */
static bool has_one_way_on(const unsigned char code[16]) {
  int at = 0;
  while (at < 14 && is_prefix(code[at])) at++;
  unsigned char first = code[at], second = code[at + 1];
  /* Of the two-byte instructions: system calls, conditional jumps and the other ways into the kernel. */
  if (first == 0x0f) return second > 0x0b && (second & 0xf0) != 0x80 && (second & 0xf8) != 0x30;
  /* These bytes also begin indirect calls and jumps, and the start of a transaction. */
  if (first == 0xff) return (second >> 3 & 7) < 2;
  if (first == 0xc6 || first == 0xc7) return second != 0xf8;
  /* A plain jump. */
  if (first == 0xe9 || first == 0xeb) return true;
  for (size_t i = 0; i < sizeof MAY_CHOOSE / sizeof *MAY_CHOOSE; i++) {
    if (first >= MAY_CHOOSE[i][0] && first <= MAY_CHOOSE[i][1]) return false;
  }
  return at < 14;
}

/* The address of the instruction that comes next, or 0 unless it has one way on. */
static unsigned long next_plain_instruction(pid_t pid) {
  struct user_regs_struct registers;
  /* A system call that we have interrupted is about to be made again. */
  if (ptrace(PTRACE_GETREGS, pid, 0, &registers) < 0 || (long)registers.orig_rax >= 0) return 0;
  errno = 0;
  long code[] = {ptrace(PTRACE_PEEKTEXT, pid, registers.rip, 0), ptrace(PTRACE_PEEKTEXT, pid, registers.rip + 8, 0)};
  return errno == 0 && has_one_way_on((unsigned char *)code) ? registers.rip : 0;
}

#else

static unsigned long next_plain_instruction(pid_t pid) { return 0; }

#endif

/* Another thread or a signal's handler could still print an answer and end the process. */
static bool runs_alone_unguarded(pid_t pid) {
  char text[4096];
  return traced_processes() == 1 && read_proc(pid, "status", text, sizeof text) && strstr(text, "\nThreads:\t1\n") &&
         strstr(text, "\nSigCgt:\t0000000000000000\n");
}

void walk_reset(void) { memset(&walk, 0, sizeof walk); }

void walk_begin(pid_t pid) {
  if (walk.pid != 0 || !runs_alone_unguarded(pid) || ptrace(PTRACE_INTERRUPT, pid, 0, 0) < 0) return;
  walk.pid = pid;
  walk.steps = 0;
}

/* Told of every stop. Returns whether it was the walk's own, in which case the process has been resumed. */
bool walk_on(pid_t pid, int event, int signal) {
  if (pid != walk.pid) return false;
  walk.pid = 0;
  if (signal != SIGTRAP || event != (walk.steps == 0 ? PTRACE_EVENT_STOP : 0)) return false;
  unsigned long address = next_plain_instruction(pid);
  if (walk.steps == 0) walk.first_address = address;
  else if (address == walk.first_address) walk.endless = runs_alone_unguarded(pid);
  if (address != 0 && !walk.endless && walk.steps++ < MOST_STEPS) walk.pid = pid;
  ptrace(walk.pid != 0 ? PTRACE_SINGLESTEP : PTRACE_CONT, pid, 0, 0);
  return true;
}

bool loops_endlessly(void) { return walk.endless; }
