#include "supervisor.h"

#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_LISTED = 4096 };

struct list {
  pid_t pids[MOST_LISTED];
  int count;
};

struct status {
  pid_t parent;
  /* Its own, and that of the children it has waited for. */
  double cpu_ms;
  double resident_kib;
};

static bool read_proc(pid_t pid, const char *name, char *text, size_t size) {
  char path[64];
  snprintf(path, sizeof path, "/proc/%d/%s", pid, name);
  int fd = open(path, O_RDONLY | O_CLOEXEC);
  if (fd < 0) return false;
  ssize_t length = read(fd, text, size - 1);
  close(fd);
  text[length > 0 ? length : 0] = '\0';
  return length >= 0;
}

static bool read_status(pid_t pid, struct status *status) {
  char text[1024];
  /* The command's name may hold spaces and brackets, so fields count from the last bracket. */
  char *fields = read_proc(pid, "stat", text, sizeof text) ? strrchr(text, ')') : NULL;
  long user, system, children_user, children_system, pages;
  if (!fields || sscanf(fields, ") %*s %d %*s %*s %*s %*s %*s %*s %*s %*s %*s %ld %ld %ld %ld %*s %*s %*s %*s %*s %*s %ld",
                        &status->parent, &user, &system, &children_user, &children_system, &pages) != 6)
    return false;
  status->cpu_ms = (user + system + children_user + children_system) * 1000.0 / sysconf(_SC_CLK_TCK);
  status->resident_kib = pages * (sysconf(_SC_PAGESIZE) / 1024.0);
  return true;
}

static void add(struct list *list, pid_t pid) {
  if (list->count < MOST_LISTED) list->pids[list->count++] = pid;
}

static bool kernel_lists_children(void) {
  static int known = -1;
  if (known < 0) known = access("/proc/thread-self/children", F_OK) == 0;
  return known;
}

/* Each thread has a list of its children. A kernel without those lists costs a search through every process. */
static void add_children(struct list *list, pid_t parent) {
  char text[4096] = "/proc";
  if (kernel_lists_children()) snprintf(text, sizeof text, "/proc/%d/task", parent);
  DIR *folder = opendir(text);
  if (!folder) return;
  for (struct dirent *entry; (entry = readdir(folder));) {
    pid_t id = atoi(entry->d_name);
    struct status status;
    char name[40];
    if (id <= 0) continue;
    if (!kernel_lists_children()) {
      if (read_status(id, &status) && status.parent == parent) add(list, id);
      continue;
    }
    snprintf(name, sizeof name, "task/%d/children", id);
    if (!read_proc(parent, name, text, sizeof text)) continue;
    /* An id counts only with its closing space: one cut short by the buffer would name a stranger. */
    for (char *at = text, *end; (id = strtol(at, &end, 10)) > 0 && *end == ' '; at = end) add(list, id);
  }
  closedir(folder);
}

/* Resident size with each shared page divided among its users. */
static double proportional_kib(pid_t pid) {
  char text[2048];
  char *line = read_proc(pid, "smaps_rollup", text, sizeof text) ? strstr(text, "\nPss:") : NULL;
  struct status status;
  return line ? atof(line + 5) : read_status(pid, &status) ? status.resident_kib : 0;
}

struct usage descendants_usage(double memory_limit_kib) {
  static struct list list;
  struct usage usage = {0};
  double largest_kib = 0;
  list.count = 0;
  add_children(&list, getpid());
  /* Parents are read before their children, so a child that ends meanwhile is never counted twice. */
  for (int i = 0; i < list.count; i++) {
    struct status status;
    if (!read_status(list.pids[i], &status)) continue;
    usage.cpu_ms += status.cpu_ms;
    usage.memory_kib += status.resident_kib;
    if (status.resident_kib > largest_kib) largest_kib = status.resident_kib;
    /* One that has ended and waits to be collected has no pages. */
    if (status.resident_kib > 0) usage.processes++;
    add_children(&list, list.pids[i]);
  }
  /* A fork shares its parent's pages. Counting them once is slow, so it is done only when the sum would convict. */
  if (usage.memory_kib > memory_limit_kib && largest_kib <= memory_limit_kib) {
    usage.memory_kib = 0;
    for (int i = 0; i < list.count; i++) usage.memory_kib += proportional_kib(list.pids[i]);
  }
  return usage;
}

/* How long the process has been ready to run but kept waiting for a core; 0 if the kernel does not say. */
double queued_ms(pid_t pid) {
  char text[128];
  double queued_ns;
  return read_proc(pid, "schedstat", text, sizeof text) && sscanf(text, "%*s %lf", &queued_ns) == 1 ? queued_ns / 1e6 : 0;
}

/* Their children then become ours, so the caller repeats this until none is left. */
void kill_children(void) {
  static struct list list;
  list.count = 0;
  add_children(&list, getpid());
  for (int i = 0; i < list.count; i++) {
    /* An id that we have not collected is still our child's, and so is any group of that id. */
    kill(-list.pids[i], SIGKILL);
    kill(list.pids[i], SIGKILL);
  }
}
