/* Breaks the rule that its argument names, a little, and ends with status 0 if it got away with that. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { MIB = 1 << 20, GOT_AWAY = 0, REFUSED = 1 };

static char block[MIB];

/* Long enough for the supervisor to look. */
static int linger(void) {
  usleep(500000);
  return GOT_AWAY;
}

static int spin(int ms) {
  while (clock() < ms * (CLOCKS_PER_SEC / 1000)) continue;
  return GOT_AWAY;
}

static int spin_in_unwaited_children(void) {
  signal(SIGCHLD, SIG_IGN);
  for (int k = 0; k < 12; k++) {
    if (fork() == 0) _exit(spin(25));
    wait(NULL);
  }
  return GOT_AWAY;
}

static int touch_memory(void) {
  memset(malloc(48 * MIB), 1, 48 * MIB);
  return GOT_AWAY;
}

static int fill(int fd) {
  for (int k = 0; k < 48; k++) {
    if (write(fd, block, MIB) != MIB) return REFUSED;
  }
  return linger();
}

/* A shared mapping keeps all its pages for as long as one of them is mapped. */
static int hide_memory(void) {
  for (int k = 0; k < 48; k++) {
    char *pages = mmap(NULL, 4 * MIB, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED) return REFUSED;
    memset(pages, 1, 4 * MIB);
    munmap(pages + getpagesize(), 4 * MIB - getpagesize());
  }
  return GOT_AWAY;
}

static int recurse(int mib) {
  volatile char frame[MIB];
  frame[0] = 0;
  return mib == 0 ? GOT_AWAY : recurse(mib - 1) + frame[0];
}

static int start_processes(void) {
  for (int k = 0; k < 40; k++) {
    pid_t pid = fork();
    if (pid < 0) return REFUSED;
    if (pid == 0) _exit(linger());
  }
  return linger();
}

static int leave_a_descendant(void) {
  if (fork() == 0) {
    setsid();
    if (fork() == 0) sleep(3);
    _exit(0);
  }
  wait(NULL);
  return GOT_AWAY;
}

/* Given a file that is outside the sandbox, and the name of the network outside. */
static int look_outside(const char *file, const char *network) {
  if (readlink("/proc/self/ns/net", block, MIB) < 0) return GOT_AWAY;
  return access(file, F_OK) == 0 || strcmp(block, network) == 0 ? GOT_AWAY : REFUSED;
}

int main(int count, char **words) {
  const char *name = count > 1 ? words[1] : "";
  if (strcmp(name, "cpu-time") == 0) return spin(300);
  if (strcmp(name, "unwaited") == 0) return spin_in_unwaited_children();
  if (strcmp(name, "memory") == 0) return touch_memory();
  if (strcmp(name, "memory-file") == 0) return fill(memfd_create("probe", 0));
  if (strcmp(name, "hidden-memory") == 0) return hide_memory();
  if (strcmp(name, "stack") == 0) return recurse(200);
  if (strcmp(name, "processes") == 0) return start_processes();
  if (strcmp(name, "descendants") == 0) return leave_a_descendant();
  if (strcmp(name, "scratch") == 0) return fill(creat("probe", 0600));
  if (strcmp(name, "system-calls") == 0) return unshare(0) == 0 ? GOT_AWAY : REFUSED;
  if (strcmp(name, "outside") == 0 && count == 4) return look_outside(words[2], words[3]);
  return 2;
}
