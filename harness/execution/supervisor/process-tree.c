#include "supervisor.h"

#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool read_proc(pid_t pid, const char *name, char *text, size_t size) {
  char path[64];
  snprintf(path, sizeof path, "/proc/%d/%s", pid, name);
  int fd = open(path, O_RDONLY | O_CLOEXEC);
  if (fd < 0) return false;
  ssize_t length = read(fd, text, size - 1);
  close(fd);
  text[length > 0 ? length : 0] = '\0';
  return length >= 0;
}

bool read_status(pid_t pid, struct status *status) {
  char text[1024], state;
  /* The command's name may hold spaces and brackets, so fields count from the last bracket. */
  char *fields = read_proc(pid, "stat", text, sizeof text) ? strrchr(text, ')') : NULL;
  const char *format = ") %c %d %*s %*s %*s %*s %*s %*s %*s %*s %*s %ld %ld %ld %ld %*s %*s %d %*s %*s %*s %*s %*s %*s %*s %lu";
  long user, system, children_user, children_system;
  if (!fields || sscanf(fields, format, &state, &status->parent, &user, &system, &children_user, &children_system,
                        &status->threads, &status->stack_top) != 8)
    return false;
  status->cpu_ms = (user + system + children_user + children_system) * 1000.0 / sysconf(_SC_CLK_TCK);
  status->main_thread_ended = state == 'Z';
  return true;
}

void list_add(struct list *list, pid_t pid) {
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
      if (read_status(id, &status) && status.parent == parent) list_add(list, id);
      continue;
    }
    snprintf(name, sizeof name, "task/%d/children", id);
    if (!read_proc(parent, name, text, sizeof text)) continue;
    /* An id counts only with its closing space: one cut short by the buffer would name a stranger. */
    for (char *at = text, *end; (id = strtol(at, &end, 10)) > 0 && *end == ' '; at = end) list_add(list, id);
  }
  closedir(folder);
}

static void add_threads(struct list *list, pid_t pid) {
  char path[32];
  snprintf(path, sizeof path, "/proc/%d/task", pid);
  DIR *folder = opendir(path);
  if (!folder) return;
  for (struct dirent *entry; (entry = readdir(folder));) {
    if (atoi(entry->d_name) > 0) list_add(list, atoi(entry->d_name));
  }
  closedir(folder);
}

/* The list holds until the next call. */
const struct list *threads_of(const struct list *processes) {
  static struct list threads;
  threads.count = 0;
  for (int i = 0; i < processes->count; i++) add_threads(&threads, processes->pids[i]);
  return &threads;
}

/* The newest thread, as the one least likely to have ended. */
static pid_t last_thread(pid_t pid) {
  static struct list threads;
  threads.count = 0;
  add_threads(&threads, pid);
  return threads.count > 0 ? threads.pids[threads.count - 1] : pid;
}

struct usage descendants_usage(void) {
  static struct list all, running;
  struct usage usage = {.running = &running};
  all.count = running.count = 0;
  add_children(&all, getpid());
  /* Parents are read before their children, so a child that ends meanwhile is never counted twice. */
  for (int i = 0; i < all.count; i++) {
    struct status status;
    pid_t pid = all.pids[i];
    if (!read_status(pid, &status)) continue;
    usage.cpu_ms += status.cpu_ms;
    if (status.main_thread_ended && status.threads == 1) continue;
    usage.processes++;
    usage.threads += status.threads;
    list_add(&running, status.main_thread_ended ? last_thread(pid) : pid);
    add_children(&all, pid);
  }
  return usage;
}

/* How long the thread has been ready to run but kept waiting for a core; 0 if the kernel does not say. */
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
