/* What a command holds: its resident pages, and what the kernel keeps for it that no resident size shows. */
#include "supervisor.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/shm.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <sys/syscall.h>
#include <sys/sysinfo.h>
#include <sys/sysmacros.h>
#include <unistd.h>

/* How full a pipe or socket is cannot be seen from outside, so each counts as full. filter.c keeps them this size. */
enum { PIPE_KIB = 64, SOCKET_KIB = 256, MOST_OBJECTS = 1 << 17 };

enum kind { BUFFER, MEMORY_FILE, SHARED_MAPPING, KINDS };

/* Something that several processes or descriptors may refer to. */
struct object {
  dev_t device;
  ino_t inode;
  enum kind kind;
  float kib;
};

struct resident {
  double private_kib, shared_kib;
};

static struct object objects[MOST_OBJECTS];
static int object_count;
/* The input is a memory file too, so its device is the one that they all are on. */
static struct stat input;
static double least_machine_shared_kib;

static double machine_shared_kib(void) {
  struct sysinfo machine;
  return sysinfo(&machine) == 0 ? machine.sharedram / 1024.0 * machine.mem_unit : 0;
}

void memory_begin(int input_fd) {
  if (fstat(input_fd, &input) < 0) fail("input file");
  least_machine_shared_kib = machine_shared_kib();
}

static void note_object(dev_t device, ino_t inode, enum kind kind, double kib) {
  bool is_input = device == input.st_dev && inode == input.st_ino;
  if (!is_input && object_count < MOST_OBJECTS) objects[object_count++] = (struct object){device, inode, kind, kib};
}

static void note_open_files(pid_t pid) {
  char path[32];
  snprintf(path, sizeof path, "/proc/%d/fd", pid);
  DIR *folder = opendir(path);
  if (!folder) return;
  for (struct dirent *entry; (entry = readdir(folder));) {
    struct stat file;
    if (fstatat(dirfd(folder), entry->d_name, &file, 0) < 0) continue;
    if (file.st_dev == input.st_dev) note_object(file.st_dev, file.st_ino, MEMORY_FILE, file.st_blocks / 2.0);
    /* The standard streams are ours. */
    if (atoi(entry->d_name) <= STDERR_FILENO) continue;
    if (S_ISFIFO(file.st_mode)) note_object(file.st_dev, file.st_ino, BUFFER, PIPE_KIB);
    if (S_ISSOCK(file.st_mode)) note_object(file.st_dev, file.st_ino, BUFFER, SOCKET_KIB);
  }
  closedir(folder);
}

static void note_shared_mappings(pid_t pid) {
  char line[512];
  snprintf(line, sizeof line, "/proc/%d/maps", pid);
  FILE *maps = fopen(line, "re");
  if (!maps) return;
  while (fgets(line, sizeof line, maps)) {
    unsigned long start, end, offset, inode;
    unsigned major, minor;
    if (sscanf(line, "%lx-%lx %*s %lx %x:%x %lu", &start, &end, &offset, &major, &minor, &inode) != 6) continue;
    if (makedev(major, minor) == input.st_dev && !strstr(line, " /SYSV"))
      note_object(input.st_dev, inode, SHARED_MAPPING, (offset + end - start) / 1024.0);
  }
  fclose(maps);
}

/* Of the references to one object, the most exact comes first, and then the largest. */
static int by_identity(const void *first, const void *second) {
  const struct object *a = first, *b = second;
  if (a->device != b->device) return a->device < b->device ? -1 : 1;
  if (a->inode != b->inode) return a->inode < b->inode ? -1 : 1;
  return a->kind != b->kind ? (int)a->kind - (int)b->kind : (a->kib < b->kib) - (a->kib > b->kib);
}

static void total_objects(double kib[KINDS]) {
  qsort(objects, object_count, sizeof *objects, by_identity);
  for (int i = 0; i < object_count; i++) {
    bool repeated = i > 0 && objects[i].device == objects[i - 1].device && objects[i].inode == objects[i - 1].inode;
    if (!repeated) kib[objects[i].kind] += objects[i].kib;
  }
}

static double field_kib(const char *text, const char *name) {
  const char *line = strstr(text, name);
  return line ? atof(line + strlen(name)) : 0;
}

/* Until it has started its command, the child of `system` or `vfork` lives in its parent's memory. */
static bool borrows_memory(const struct list *running, int at) {
  enum { COMPARE_MEMORY = 1 };
  for (int i = 0; i < at; i++) {
    if (syscall(SYS_kcmp, running->pids[i], running->pids[at], COMPARE_MEMORY, 0, 0) == 0) return true;
  }
  return false;
}

/* With `divided`, a page that several processes use is shared out among them, which is slow. */
static struct resident resident_size(const struct list *running, bool divided) {
  struct resident total = {0};
  for (int i = 0; i < running->count; i++) {
    char text[4096];
    if (divided && borrows_memory(running, i)) continue;
    bool exact = divided && read_proc(running->pids[i], "smaps_rollup", text, sizeof text);
    if (!exact && !read_proc(running->pids[i], "status", text, sizeof text)) continue;
    double shared_kib = field_kib(text, exact ? "\nPss_Shmem:" : "\nRssShmem:");
    total.private_kib += field_kib(text, exact ? "\nPss:" : "\nVmRSS:") - shared_kib;
    total.shared_kib += shared_kib;
  }
  return total;
}

/* System V segments, and whatever an old bubblewrap has let into the scratch folder beyond its size. */
static double sandbox_holds_kib(double scratch_bytes) {
  struct shm_info segments;
  struct statfs scratch;
  double bytes = 0;
  if (shmctl(0, SHM_INFO, (struct shmid_ds *)&segments) >= 0) bytes += (double)segments.shm_rss * sysconf(_SC_PAGESIZE);
  double used = statfs(SCRATCH, &scratch) == 0 ? (double)(scratch.f_blocks - scratch.f_bfree) * scratch.f_bsize : 0;
  return (bytes + (used > scratch_bytes ? used - scratch_bytes : 0)) / 1024;
}

/* Shared pages that are resident belong to the objects that were counted, so only the larger figure is taken. */
static double sum_kib(struct resident resident, double shared_objects_kib, double buffers_kib) {
  double shared_kib = resident.shared_kib > shared_objects_kib ? resident.shared_kib : shared_objects_kib;
  return resident.private_kib + shared_kib + buffers_kib;
}

double memory_in_use_kib(const struct list *running, const struct request_header *limits) {
  struct resident resident = resident_size(running, false);
  /* How much of a shared mapping has been touched is hidden, but it is no more than the whole machine has gained. */
  double machine_kib = machine_shared_kib();
  if (machine_kib < least_machine_shared_kib) least_machine_shared_kib = machine_kib;
  double gained_kib = machine_kib - least_machine_shared_kib;
  object_count = 0;
  for (int i = 0; i < running->count; i++) {
    note_open_files(running->pids[i]);
    if (resident.private_kib + gained_kib > limits->memory_kib) note_shared_mappings(running->pids[i]);
  }
  double kib[KINDS] = {0};
  total_objects(kib);
  double shared_kib = kib[MEMORY_FILE] + (limits->scratch_bytes > 0 ? sandbox_holds_kib(limits->scratch_bytes) : 0);
  double unexplained_kib = gained_kib > shared_kib ? gained_kib - shared_kib : 0;
  shared_kib += kib[SHARED_MAPPING] < unexplained_kib ? kib[SHARED_MAPPING] : unexplained_kib;

  /* A fork shares its parent's pages. They are counted once only when the plain sum would convict. */
  if (running->count > 1 && sum_kib(resident, shared_kib, kib[BUFFER]) > limits->memory_kib)
    resident = resident_size(running, true);
  return sum_kib(resident, shared_kib, kib[BUFFER]);
}
