/*
 * Follows a command's processes with ptrace, which stops them only at a fork, a new thread or a signal. A traced
 * process cannot vanish before we have read its clock, even if its parent ignores SIGCHLD. Where the host forbids
 * tracing, the command runs without it.
 */
#include "supervisor.h"

#include <elf.h>
#include <signal.h>
#include <sys/ptrace.h>
#include <sys/resource.h>
#include <sys/uio.h>
#include <sys/user.h>
#include <sys/wait.h>
#include <time.h>

/* A function may touch this much below the stack pointer, and a thread's small frame reaches this far above it. */
enum { STACK_REACH = 4096 };

static struct {
  struct list living;
  double ended_cpu_ms, ended_queued_ms;
  bool active, overflowed;
} trace;

void trace_begin(pid_t pid, bool wanted) {
  long options = PTRACE_O_TRACEFORK | PTRACE_O_TRACEVFORK | PTRACE_O_TRACECLONE | PTRACE_O_EXITKILL;
  trace.living.count = 0;
  trace.ended_cpu_ms = trace.ended_queued_ms = 0;
  trace.overflowed = false;
  trace.active = wanted && ptrace(PTRACE_SEIZE, pid, 0, options) == 0;
  if (trace.active) list_add(&trace.living, pid);
}

/* Of all a process's threads, without its children. Negative for the id of any thread but the main one. */
static double own_cpu_ms(pid_t pid) {
  clockid_t clock;
  struct timespec used;
  if (clock_getcpuclockid(pid, &clock) != 0 || clock_gettime(clock, &used) < 0) return -1;
  return used.tv_sec * 1e3 + used.tv_nsec / 1e6;
}

/* 0 if it cannot be read. */
static unsigned long stack_pointer(pid_t pid) {
#if defined __x86_64__ || defined __aarch64__
  struct user_regs_struct registers;
  struct iovec into = {&registers, sizeof registers};
  if (ptrace(PTRACE_GETREGSET, pid, NT_PRSTATUS, &into) < 0 || into.iov_len != sizeof registers) return 0;
#ifdef __x86_64__
  return registers.rsp;
#else
  return registers.sp;
#endif
#else
  return 0;
#endif
}

/* Every address from the stack pointer to the stack's top is the program's own, so a fault there means no room. */
static void note_fault(pid_t pid, bool main_thread) {
  siginfo_t fault;
  struct status status;
  /* A handler may pass a fault on by sending the signal itself, which says nothing new. */
  if (ptrace(PTRACE_GETSIGINFO, pid, 0, &fault) < 0 || fault.si_code <= 0) return;
  unsigned long pointer = stack_pointer(pid), address = (unsigned long)fault.si_addr;
  unsigned long top = main_thread && read_status(pid, &status) ? status.stack_top : pointer + STACK_REACH;
  trace.overflowed = pointer > STACK_REACH && address >= pointer - STACK_REACH && address < top;
}

/* Lets a stopped thread go on just as it would have untraced. */
static void resume(pid_t pid, int status, bool main_thread) {
  int event = status >> 16, signal = WSTOPSIG(status);
  if (event == 0 && signal == SIGSEGV) note_fault(pid, main_thread);
  if (event == PTRACE_EVENT_STOP && signal != SIGTRAP) ptrace(PTRACE_LISTEN, pid, 0, 0);
  else ptrace(PTRACE_CONT, pid, 0, event == 0 ? (long)signal : 0L);
}

/* Deals with one thread that has ended or stopped and returns its id: 0 if none has, or -1 if none is left. */
pid_t next_change(int *status, double *peak_kib) {
  siginfo_t change = {0};
  struct rusage usage;
  /* A thread's clocks go when it is collected, so first we only look. */
  if (waitid(P_ALL, 0, &change, WEXITED | WNOHANG | WNOWAIT | __WALL) < 0) return -1;
  pid_t pid = change.si_pid;
  if (pid == 0) return 0;
  double cpu_ms = own_cpu_ms(pid);
  double its_queued_ms = change.si_code == CLD_TRAPPED ? 0 : queued_ms(pid);
  if (wait4(pid, status, WNOHANG | __WALL, &usage) <= 0) return 0;
  *peak_kib = usage.ru_maxrss;

  int at = 0;
  while (at < trace.living.count && trace.living.pids[at] != pid) at++;
  bool known = at < trace.living.count;
  if (known || cpu_ms < 0 || !trace.active) trace.ended_queued_ms += its_queued_ms;
  if (WIFSTOPPED(*status)) {
    /* Each new process starts with a stop. */
    if (!known && cpu_ms >= 0) list_add(&trace.living, pid);
    resume(pid, *status, cpu_ms >= 0);
  } else if (known) {
    /* An orphan's end is reported twice, to its tracer and to its new parent, and counts once. */
    trace.living.pids[at] = trace.living.pids[--trace.living.count];
    trace.ended_cpu_ms += cpu_ms;
  }
  return pid;
}

double traced_cpu_ms(void) {
  double total = trace.ended_cpu_ms;
  for (int i = 0; i < trace.living.count; i++) total += own_cpu_ms(trace.living.pids[i]);
  return total;
}

/* How long the threads that have ended waited for a core, added up. */
double ended_queued_ms(void) { return trace.ended_queued_ms; }

int traced_processes(void) { return trace.living.count; }

/* Whether the latest invalid memory access was one past the end of a stack. */
bool stack_overflowed(void) { return trace.overflowed; }
