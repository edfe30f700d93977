/*
 * Gives a command a core of its own. Supervisors of every harness on the machine agree through a lock on the core's
 * folder in /sys, which needs no file of ours and ends with its holder. With no core free, a command runs on any.
 */
#include "supervisor.h"

#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <sys/file.h>

static struct {
  /* The cores that we were started with. */
  cpu_set_t allowed;
  bool known;
  /* By core: its open folder, or 0 before the first try. */
  int folders[CPU_SETSIZE];
  /* The locked folder, or 0. */
  int held;
} cores;

static bool try_core(int core) {
  if (core < 0 || core >= CPU_SETSIZE || !CPU_ISSET(core, &cores.allowed)) return false;
  if (cores.folders[core] == 0) {
    char path[48];
    snprintf(path, sizeof path, "/sys/devices/system/cpu/cpu%d", core);
    cores.folders[core] = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  }
  if (flock(cores.folders[core], LOCK_EX | LOCK_NB) < 0) return false;
  cpu_set_t one;
  CPU_ZERO(&one);
  CPU_SET(core, &one);
  sched_setaffinity(0, sizeof one, &one);
  cores.held = cores.folders[core];
  return true;
}

/* Moves us to a core, and so whatever we start. We try first where the kernel woke us, since it prefers an idle one. */
void take_core(void) {
  if (!cores.known) cores.known = sched_getaffinity(0, sizeof cores.allowed, &cores.allowed) == 0;
  if (!cores.known || try_core(sched_getcpu())) return;
  for (int core = 0; core < CPU_SETSIZE && !try_core(core); core++) continue;
}

bool holds_core(void) { return cores.held != 0; }

/* Lets us, and these threads, run on any core again. */
void release_core(const struct list *threads) {
  if (!holds_core()) return;
  for (int i = 0; threads && i < threads->count; i++) sched_setaffinity(threads->pids[i], sizeof cores.allowed, &cores.allowed);
  sched_setaffinity(0, sizeof cores.allowed, &cores.allowed);
  flock(cores.held, LOCK_UN);
  cores.held = 0;
}
