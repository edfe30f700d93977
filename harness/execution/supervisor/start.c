#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

/* A sealed file: the program may seek in it or ignore it, but not change it. */
static int input_file(const struct request *request) {
  int fd = memfd_create("input", MFD_CLOEXEC | MFD_ALLOW_SEALING);
  size_t length = request->header.input_length;
  if (fd < 0 || pwrite(fd, request->input, length, 0) != (ssize_t)length) fail("input file");
  fcntl(fd, F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_GROW | F_SEAL_SHRINK | F_SEAL_SEAL);
  return fd;
}

static void set_limit(int resource, rlim_t value) {
  struct rlimit limit;
  if (getrlimit(resource, &limit) < 0) return;
  limit.rlim_cur = limit.rlim_max = value < limit.rlim_max ? value : limit.rlim_max;
  setrlimit(resource, &limit);
}

static void set_limits(const struct request_header *limits) {
  set_limit(RLIMIT_CORE, 0);
  /* A backstop, in case the supervisor is kept from sampling. */
  if (limits->cpu_ms > 0) set_limit(RLIMIT_CPU, limits->cpu_ms / 1000 + 2);
  /* A little over the memory limit, so that endless recursion always meets that one first. */
  if (limits->memory_kib > 0) set_limit(RLIMIT_STACK, (limits->memory_kib + 8192) * 1024);
  if (limits->file_bytes > 0) set_limit(RLIMIT_FSIZE, limits->file_bytes);
  if (limits->private_process_count) set_limit(RLIMIT_NPROC, limits->processes);
}

/* Returns only on failure. */
static void become_command(const struct request *request, int in, int out, int err, pid_t supervisor) {
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  signal(SIGPIPE, SIG_DFL);
  signal(SIGXFSZ, SIG_DFL);
  umask(022);
  /* Its own session, so that a signal to its group or terminal reaches nobody else. */
  if (setsid() < 0 || dup2(in, STDIN_FILENO) < 0 || dup2(out, STDOUT_FILENO) < 0 || dup2(err, STDERR_FILENO) < 0) return;
  set_limits(&request->header);
  uid_t uid = request->header.uid;
  if (uid != 0 && (setgroups(0, NULL) < 0 || setgid(uid) < 0 || setuid(uid) < 0)) return;
  if (prctl(PR_SET_PDEATHSIG, SIGKILL) < 0 || getppid() != supervisor || chdir(request->folder) < 0) return;
  execve(request->arguments[0], request->arguments, request->variables);
}

pid_t start_command(const struct request *request, int out, int err, int *start_errno) {
  int in = input_file(request);
  int report[2];
  if (pipe2(report, O_CLOEXEC) < 0) fail("pipe");
  pid_t supervisor = getpid();
  pid_t child = fork();
  if (child < 0) fail("fork");
  if (child == 0) {
    become_command(request, in, out, err, supervisor);
    _exit(write(report[1], &errno, sizeof errno) < 0 ? 126 : 127);
  }
  close(in);
  close(out);
  close(err);
  close(report[1]);
  /* A successful exec closes the pipe, which tells a failure to start from a program's own exit status. */
  if (read(report[0], start_errno, sizeof *start_errno) != sizeof *start_errno) *start_errno = 0;
  close(report[0]);
  return child;
}
