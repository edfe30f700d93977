#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/sysinfo.h>
#include <unistd.h>

enum { MOST_OPEN_FILES = 1024 };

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

/*
 * A little over the memory limit, so that endless recursion meets that one first. Each new thread reserves as much
 * for its own stack, which the kernel refuses if it is more than the machine has.
 */
static rlim_t stack_bytes(double memory_kib) {
  struct sysinfo machine;
  double wanted = (memory_kib + 8192) * 1024;
  double most = sysinfo(&machine) == 0 ? machine.totalram / 2.0 * machine.mem_unit : wanted;
  return (rlim_t)(wanted < most ? wanted : most) >> 20 << 20;
}

static void set_limits(const struct request_header *limits) {
  set_limit(RLIMIT_CORE, 0);
  /* A backstop, in case the supervisor is kept from sampling. */
  if (limits->cpu_ms > 0) set_limit(RLIMIT_CPU, limits->cpu_ms / 1000 + 2);
  if (limits->memory_kib > 0) set_limit(RLIMIT_STACK, stack_bytes(limits->memory_kib));
  /* Every sample looks at every open file. */
  if (limits->memory_kib > 0) set_limit(RLIMIT_NOFILE, MOST_OPEN_FILES);
  if (limits->file_bytes > 0) set_limit(RLIMIT_FSIZE, limits->file_bytes);
  if (limits->private_process_count) set_limit(RLIMIT_NPROC, limits->processes);
}

static bool become_user(uid_t uid) {
  /* Before version 0.5, bubblewrap cannot open the scratch folder to other users itself. */
  return chmod(SCRATCH, 01777) == 0 && setgroups(0, NULL) == 0 && setgid(uid) == 0 && setuid(uid) == 0;
}

static bool confine(const struct request *request, int in, int out, int err, pid_t supervisor) {
  const struct request_header *header = &request->header;
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  signal(SIGPIPE, SIG_DFL);
  signal(SIGXFSZ, SIG_DFL);
  umask(022);
  /* Its own session, so that a signal to its group or terminal reaches nobody else. */
  if (setsid() < 0 || dup2(in, STDIN_FILENO) < 0 || dup2(out, STDOUT_FILENO) < 0 || dup2(err, STDERR_FILENO) < 0) return false;
  set_limits(header);
  if (header->uid != 0 && !become_user(header->uid)) return false;
  if (prctl(PR_SET_PDEATHSIG, SIGKILL) < 0 || getppid() != supervisor || chdir(request->folder) < 0) return false;
  return !header->filters_calls || filter_calls();
}

struct child start_command(const struct request *request, int out, int err) {
  int in = input_file(request);
  memory_begin(in);
  if (request->header.role != ROLE_NONE) link_begin();
  if (has_linked_streams(&request->header)) {
    close(in);
    close(out);
    in = LINK_IN;
    out = LINK_OUT;
  }
  int line[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, line) < 0) fail("socketpair");
  pid_t supervisor = getpid();
  /* Only a dumpable child can be traced. It does nothing of the program's until we are closed to it again. */
  prctl(PR_SET_DUMPABLE, 1);
  pid_t pid = fork();
  if (pid < 0) fail("fork");
  if (pid == 0) {
    char go;
    close(line[0]);
    bool confined = confine(request, in, out, err, supervisor) && read(line[1], &go, 1) == 1;
    if (confined) execve(request->arguments[0], request->arguments, request->variables);
    int cause = confined ? errno : -errno;
    _exit(write(line[1], &cause, sizeof cause) < 0 ? 126 : 127);
  }
  if (prctl(PR_SET_DUMPABLE, 0) < 0) fail("prctl");
  trace_begin(pid, request->header.cpu_ms > 0);
  if (write(line[0], "", 1) < 0) fail("start");
  close(in);
  close(out);
  close(err);
  close(line[1]);
  return (struct child){pid, line[0]};
}

/* For a child that has ended. After a successful exec it has said nothing, whatever its exit status. */
int start_errno_of(struct child child) {
  int cause;
  if (read(child.report_fd, &cause, sizeof cause) != sizeof cause) cause = 0;
  close(child.report_fd);
  return cause;
}
