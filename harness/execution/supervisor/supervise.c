#include "supervisor.h"

#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { SAMPLE_MS = 10, TRICKLE_BYTES = 16 << 10, TRICKLE_PAUSE_MS = 2, MOST_EXCUSED_MS = 15000, CHANGES_AT_ONCE = 64 };

/* How often every thread's wait is read. A command that loses this much of its core between two looks may use others. */
enum { WAIT_LOOK_MS = 100, CROWDED_MS = 30 };

enum children { NONE_LEFT, QUIET, BUSY };

struct run {
  const struct request_header *limits;
  pid_t main_pid;
  bool ended;
  int status;
  /* What the children of earlier runs had used. */
  double earlier_cpu_ms;
  /* The most seen so far. */
  double cpu_ms, memory_kib;
  /* The wait of all threads for a core, added up, and how much of it was lost to other work at the last look. */
  double queued_ms, lost_ms;
  /* For an interactor: how long it has slept, up to the last sample. */
  double slept_ms, sampled_at;
};

double now_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static double ms_of(struct timeval time) { return time.tv_sec * 1e3 + time.tv_usec / 1e3; }

static double collected_cpu_ms(void) {
  struct rusage usage;
  getrusage(RUSAGE_CHILDREN, &usage);
  return ms_of(usage.ru_utime) + ms_of(usage.ru_stime);
}

static void raise_to(double *most, double value) {
  if (value > *most) *most = value;
}

/* Neither count is ever too high. The first misses children that nobody waits for, and the second needs tracing. */
static void note_cpu(struct run *run, double live_cpu_ms) {
  raise_to(&run->cpu_ms, collected_cpu_ms() - run->earlier_cpu_ms + live_cpu_ms);
  raise_to(&run->cpu_ms, traced_cpu_ms());
}

/* Collects the children that have ended, but not so many that a flood of signals keeps us from the limits. */
static enum children collect(struct run *run) {
  for (int changes = 0; changes < CHANGES_AT_ONCE; changes++) {
    int status;
    double peak_kib;
    pid_t pid = next_change(&status, &peak_kib);
    if (pid <= 0) return pid == 0 ? QUIET : NONE_LEFT;
    raise_to(&run->memory_kib, peak_kib);
    if (pid == run->main_pid && !run->ended && !WIFSTOPPED(status)) {
      run->ended = true;
      run->status = status;
    }
  }
  return BUSY;
}

/* Tells whether a signal asked us to stop. */
static bool take_signals(int signals) {
  struct signalfd_siginfo received[4];
  ssize_t length = read(signals, received, sizeof received);
  for (ssize_t i = 0; i < length / (ssize_t)sizeof *received; i++) {
    if (received[i].ssi_signo != SIGCHLD) return true;
  }
  return false;
}

/* Tells the program's supervisor how long the interactor has kept it waiting. */
static void note_interactor(struct run *run, const struct list *running) {
  double now = now_ms();
  if (any_sleeps(running)) run->slept_ms += now - run->sampled_at;
  run->sampled_at = now;
  /* The wait of its other threads and processes is read less often. */
  raise_to(&run->queued_ms, queued_ms(run->main_pid));
  clock_set(CLOCK_INTERACTOR_BUSY, run->cpu_ms + run->slept_ms + run->queued_ms + queued_ms(getpid()));
}

static enum stop sample(struct run *run) {
  const struct request_header *limits = run->limits;
  if (limits->cpu_ms == 0) return NOT_STOPPED;
  struct usage usage = descendants_usage();
  note_cpu(run, usage.cpu_ms);
  raise_to(&run->memory_kib, memory_in_use_kib(usage.running, limits));
  if (is_interactor(limits)) note_interactor(run, usage.running);
  bool sandboxed = limits->scratch_bytes > 0;
  if ((sandboxed ? usage.threads : usage.processes) > limits->processes) return STOP_PROCESSES;
  if (run->memory_kib > limits->memory_kib) return STOP_MEMORY;
  return run->cpu_ms + run->slept_ms > limits->cpu_ms ? STOP_CPU : NOT_STOPPED;
}

/* A command's threads also wait for each other. That costs it nothing, since one of them is running meanwhile. */
static double lost_ms(const struct run *run, double wall_ms) {
  double not_running_ms = wall_ms > run->cpu_ms ? wall_ms - run->cpu_ms : 0;
  return run->queued_ms < not_running_ms ? run->queued_ms : not_running_ms;
}

/* Work that cannot see our lock, such as a harness in another container, may be tied to the same core. */
static void look_at_wait(struct run *run, double wall_ms) {
  struct usage usage = descendants_usage();
  const struct list *threads = threads_of(usage.running);
  double all_queued_ms = ended_queued_ms(), lost_before_ms = run->lost_ms;
  for (int i = 0; i < threads->count; i++) all_queued_ms += queued_ms(threads->pids[i]);
  raise_to(&run->queued_ms, all_queued_ms);
  note_cpu(run, usage.cpu_ms);
  run->lost_ms = lost_ms(run, wall_ms);
  if (run->lost_ms - lost_before_ms > CROWDED_MS && !run->limits->keeps_core) release_core(threads);
}

static bool kernel_counts_wait(void) {
  char text[128];
  return read_proc(getpid(), "schedstat", text, sizeof text) && strcmp(text, "0 0 0\n") != 0;
}

static enum stop watch(struct run *run, double started, int signals, struct capture *out, struct capture *err) {
  double next_sample = started + SAMPLE_MS, next_look = started + WAIT_LOOK_MS;
  int pause_ms = run->limits->cpu_ms > 0 ? SAMPLE_MS : WAIT_LOOK_MS;
  double own_queued_before = queued_ms(getpid());
  enum children children = QUIET;
  for (size_t drained = 0;;) {
    /* Waking for each line of a program that flushes every line would cost more than the program. */
    bool trickling = drained > 0 && drained < TRICKLE_BYTES;
    struct pollfd watched[] = {{signals, POLLIN, 0}, {STDIN_FILENO, POLLRDHUP, 0}, {out->fd, POLLIN, 0}, {err->fd, POLLIN, 0}};
    poll(watched, trickling ? 2 : 4, children == BUSY ? 0 : trickling ? TRICKLE_PAUSE_MS : pause_ms);
    if (watched[1].revents || (watched[0].revents && take_signals(signals))) return STOP_ABANDONED;
    if (watched[0].revents || children == BUSY) children = collect(run);
    if (run->ended) return NOT_STOPPED;
    if (traced_processes() > run->limits->processes) return STOP_PROCESSES;
    drained = capture_drain(out) + capture_drain(err);
    if (out->total > out->head_limit) return STOP_OUTPUT;
    double now = now_ms();
    if (now >= next_sample) {
      enum stop stop = sample(run);
      if (stop != NOT_STOPPED) return stop;
      next_sample = now + SAMPLE_MS;
    }
    if (now >= next_look && (run->limits->cpu_ms > 0 || holds_core())) {
      look_at_wait(run, now - started);
      next_look = now + WAIT_LOOK_MS;
    }
    /* Time spent waiting for a core is the machine's fault. So is ours, since a traced program may be waiting for us. */
    double overdue = now - started - run->limits->wall_ms;
    if (overdue > 0 && run->limits->role == ROLE_PROGRAM) overdue -= waited_for_others_ms(started);
    if (overdue <= 0) continue;
    double excused = run->lost_ms + queued_ms(getpid()) - own_queued_before;
    if (overdue > MOST_EXCUSED_MS || overdue > excused) return STOP_WALL;
  }
}

/* When it returns, the command and everything that it started have ended. */
struct response_header supervise(const struct request *request, int signals, struct capture *out, struct capture *err) {
  const struct request_header *limits = &request->header;
  int out_end = capture_open(out, limits->stdout_bytes, 0);
  int err_end = capture_open(err, limits->stderr_head, limits->stderr_tail);
  /* The supervisors in a sandbox or an interaction have inherited their core. */
  if (limits->scratch_bytes == 0 && limits->role == ROLE_NONE) take_core();
  double started = now_ms();
  struct child child = start_command(request, out_end, err_end);
  struct run run = {.limits = limits, .main_pid = child.pid, .earlier_cpu_ms = collected_cpu_ms(), .sampled_at = started};
  if (is_interactor(limits)) clock_set(CLOCK_INTERACTOR_STARTED, started);
  enum stop stop = watch(&run, started, signals, out, err);
  double wall_ms = now_ms() - started;

  for (enum children children; (children = collect(&run)) != NONE_LEFT;) {
    kill_children();
    int pause_ms = children == BUSY ? 0 : SAMPLE_MS;
    if (poll(&(struct pollfd){signals, POLLIN, 0}, 1, pause_ms) > 0 && take_signals(signals)) stop = STOP_ABANDONED;
  }
  release_core(NULL);
  note_cpu(&run, 0);
  raise_to(&run.queued_ms, ended_queued_ms());
  while (capture_drain(out) + capture_drain(err) > 0) continue;
  if (stop == NOT_STOPPED && out->total > out->head_limit) stop = STOP_OUTPUT;

  return (struct response_header){
      .stopped_by = stop,
      .exit_code = WIFEXITED(run.status) ? WEXITSTATUS(run.status) : -1,
      .signal = WIFSIGNALED(run.status) ? WTERMSIG(run.status) : 0,
      .start_errno = start_errno_of(child),
      .stack_overflowed = stack_overflowed(),
      .cpu_ms = run.cpu_ms,
      .wall_ms = wall_ms,
      .memory_kib = run.memory_kib,
      .wait_ms = run.queued_ms > 0 || kernel_counts_wait() ? lost_ms(&run, wall_ms) : -1,
  };
}
