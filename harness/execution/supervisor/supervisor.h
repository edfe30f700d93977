/* Runs one command at a time under limits and reports what it used, which Node cannot read. Linux only. */
#ifndef SUPERVISOR_H
#define SUPERVISOR_H

#define _GNU_SOURCE
#include <poll.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

/* Both headers travel as doubles, in the order of the field lists in ../supervisor-protocol.ts. */
struct request_header {
  /* A limit of 0 is no limit. */
  double cpu_ms, wall_ms, memory_kib, file_bytes, processes;
  double stdout_bytes, stderr_head, stderr_tail;
  /* Whether it stays on its core when other work crowds that. */
  double keeps_core;
  /* Whether the kernel counts this command's processes apart from the user's others. */
  double private_process_count;
  /* Whether to deny the system calls of filter.c. */
  double filters_calls;
  /* What the sandbox's scratch folder may hold; 0 outside the sandbox. */
  double scratch_bytes;
  /* The user to run as, or 0 to stay. */
  double uid;
  /* Its part in an interaction. */
  double role;
  double argument_count, variable_count, strings_length, input_length;
};

struct response_header {
  double stopped_by, exit_code, signal;
  /* Why the command's file did not start; negated if we failed before we came to the file. */
  double start_errno;
  double stack_overflowed;
  double cpu_ms, wall_ms, memory_kib;
  /* How long other work kept it from a core; negative if the kernel does not say. */
  double wait_ms;
  double stdout_length, stderr_head, stderr_skipped, stderr_tail;
};

enum stop { NOT_STOPPED, STOP_CPU, STOP_WALL, STOP_MEMORY, STOP_OUTPUT, STOP_PROCESSES, STOP_ABANDONED };

/* A starter is an interactor that starts the program itself, and so keeps its own streams. */
enum role { ROLE_NONE, ROLE_PROGRAM, ROLE_INTERACTOR, ROLE_STARTER };

/* What a supervisor inherits from the joiner: its command's two streams, and a file of `clock_field`s. */
enum { LINK_IN = 100, LINK_OUT, LINK_CLOCK };

enum clock_field { CLOCK_INTERACTOR_STARTED, CLOCK_INTERACTOR_BUSY, CLOCK_RELAY_BUSY };

struct pump {
  /* `to` is -1 unless we stand between the two. */
  int from, to;
  /* The speaker's sign in the transcript, or 0 if none is kept. */
  char mark;
  double most_discarded;
  bool discards;
  size_t length;
  char bytes[4096];
};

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

/* Where the sandbox has its scratch folder: `INSIDE.scratch` in ../sandbox.ts. */
#define SCRATCH "/tmp"

enum { MOST_LISTED = 4096 };

struct list {
  pid_t pids[MOST_LISTED];
  int count;
};

struct status {
  pid_t parent;
  /* Its own, and that of the children it has waited for. */
  double cpu_ms;
  int threads;
  /* Its main thread may have ended while others run on. */
  bool main_thread_ended;
  unsigned long stack_top;
};

struct usage {
  double cpu_ms;
  int processes, threads;
  /* A running thread of each process, through which /proc shows its memory and files. */
  struct list *running;
};

/* A command that has been started. */
struct child {
  pid_t pid;
  int report_fd;
};

/* area.c */
char *area_reserve(struct area *area, size_t size);

/* capture.c */
int capture_open(struct capture *capture, size_t head_limit, size_t tail_limit);
size_t capture_drain(struct capture *capture);
void capture_close(struct capture *capture);

/* core.c */
void take_core(void);
bool holds_core(void);
void release_core(const struct list *threads);

/* filter.c */
bool filter_calls(void);

/* joiner.c */
int join(char **arguments, int signals);

/* link.c */
bool has_linked_streams(const struct request_header *header);
bool is_interactor(const struct request_header *header);
void link_begin(void);
void clock_set(enum clock_field field, double ms);
double clock_get(enum clock_field field);
double waited_for_others_ms(double started);
bool any_sleeps(const struct list *running);

/* memory.c */
void memory_begin(int input_fd);
double memory_in_use_kib(const struct list *running, const struct request_header *limits);

/* process-tree.c */
bool read_proc(pid_t pid, const char *name, char *text, size_t size);
bool read_status(pid_t pid, struct status *status);
void list_add(struct list *list, pid_t pid);
struct usage descendants_usage(void);
const struct list *threads_of(const struct list *processes);
double queued_ms(pid_t pid);
void kill_children(void);

/* pump.c */
void close_if_open(int *fd);
struct pollfd pump_wants(const struct pump *pump);
void pump_discard(struct pump *pump);
void pump_step(struct pump *pump);

/* stand-in.c */
int stand_in(const char *folder);
int listen_for_stand_in(const char *folder);
int accept_stand_in(int listener, int streams[2]);

/* start.c */
struct child start_command(const struct request *request, int out, int err);
int start_errno_of(struct child child);

/* supervise.c */
double now_ms(void);
struct response_header supervise(const struct request *request, int signals, struct capture *out, struct capture *err);

/* trace.c */
void trace_begin(pid_t pid, bool wanted);
pid_t next_change(int *status, double *peak_kib);
double traced_cpu_ms(void);
double ended_queued_ms(void);
int traced_processes(void);
bool stack_overflowed(void);

/* main.c */
_Noreturn void fail(const char *what);

#endif
