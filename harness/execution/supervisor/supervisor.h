/* Runs one command at a time under limits and reports what it used, which Node cannot read. Linux only. */
#ifndef SUPERVISOR_H
#define SUPERVISOR_H

#define _GNU_SOURCE
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

/* Both headers travel as doubles, in the order of the field lists in ../supervisor-protocol.ts. */
struct request_header {
  /* A limit of 0 is no limit. */
  double cpu_ms, wall_ms, memory_kib, file_bytes, processes;
  double stdout_bytes, stderr_head, stderr_tail;
  /* Whether the kernel counts this command's processes apart from the user's others. */
  double private_process_count;
  /* The user to run as, or 0 to stay. */
  double uid;
  double argument_count, variable_count, strings_length, input_length;
};

struct response_header {
  double stopped_by, exit_code, signal, start_errno;
  double cpu_ms, wall_ms, memory_kib;
  double stdout_length, stderr_head, stderr_skipped, stderr_tail;
};

enum stop { NOT_STOPPED, STOP_CPU, STOP_WALL, STOP_MEMORY, STOP_OUTPUT, STOP_PROCESSES, STOP_ABANDONED };

/* Memory that is used again by each run. Both fields must start as zero. */
struct area {
  char *bytes;
  size_t size;
};

struct request {
  struct request_header header;
  struct area area;
  char *folder, **arguments, **variables, *input;
};

/* The start and end of a stream, with a count of all that passed. */
struct capture {
  int fd;
  struct area area;
  char *head, *tail;
  size_t head_limit, head_length, tail_limit, tail_length, total;
};

struct usage {
  double cpu_ms, memory_kib;
  int processes;
};

/* area.c */
char *area_reserve(struct area *area, size_t size);

/* capture.c */
int capture_open(struct capture *capture, size_t head_limit, size_t tail_limit);
size_t capture_drain(struct capture *capture);
void capture_close(struct capture *capture);

/* process-tree.c */
struct usage descendants_usage(double memory_limit_kib);
double queued_ms(pid_t pid);
void kill_children(void);

/* start.c */
pid_t start_command(const struct request *request, int out, int err, int *start_errno);

/* supervise.c */
struct response_header supervise(const struct request *request, int signals, struct capture *out, struct capture *err);

/* main.c */
_Noreturn void fail(const char *what);

#endif
