/* Answers requests on standard input until it closes, which it also does when the harness is killed. */
#include "supervisor.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/uio.h>
#include <unistd.h>

_Noreturn void fail(const char *what) {
  perror(what);
  kill_children();
  exit(1);
}

static bool read_exactly(void *into, size_t length) {
  for (size_t done = 0; done < length;) {
    ssize_t got = read(STDIN_FILENO, (char *)into + done, length - done);
    if (got <= 0) return false;
    done += got;
  }
  return true;
}

static char **take_strings(char **cursor, size_t count) {
  char **strings = calloc(count + 1, sizeof *strings);
  if (!strings) fail("calloc");
  for (size_t i = 0; i < count; i++) {
    strings[i] = *cursor;
    *cursor += strlen(*cursor) + 1;
  }
  return strings;
}

/* After the header come the folder, the arguments and the variables, each ended by a zero, and then the input. */
static bool read_request(struct request *request) {
  struct request_header *header = &request->header;
  if (!read_exactly(header, sizeof *header)) return false;
  request->folder = malloc(header->strings_length);
  if (!request->folder) fail("malloc");
  request->input = area_reserve(&request->area, header->input_length);
  if (!read_exactly(request->folder, header->strings_length) || !read_exactly(request->input, header->input_length))
    return false;
  char *cursor = request->folder + strlen(request->folder) + 1;
  request->arguments = take_strings(&cursor, header->argument_count);
  request->variables = take_strings(&cursor, header->variable_count);
  return true;
}

static bool write_response(struct response_header *header, struct capture *out, struct capture *err) {
  header->stdout_length = out->head_length;
  header->stderr_head = err->head_length;
  header->stderr_tail = err->tail_length;
  header->stderr_skipped = err->total - err->head_length - err->tail_length;
  struct iovec parts[] = {
      {header, sizeof *header},
      {out->head, out->head_length},
      {err->head, err->head_length},
      {err->tail, err->tail_length},
  };
  for (int first = 0; first < 4;) {
    ssize_t sent = writev(STDOUT_FILENO, parts + first, 4 - first);
    if (sent < 0) return false;
    for (; first < 4 && (size_t)sent >= parts[first].iov_len; first++) sent -= parts[first].iov_len;
    if (first < 4) parts[first] = (struct iovec){(char *)parts[first].iov_base + sent, parts[first].iov_len - sent};
  }
  return true;
}

static int watch_signals(void) {
  sigset_t watched;
  sigemptyset(&watched);
  sigaddset(&watched, SIGCHLD);
  /* As process 1 of a sandbox, the only sender would be the program. */
  if (getpid() != 1) {
    sigaddset(&watched, SIGTERM);
    sigaddset(&watched, SIGINT);
    sigaddset(&watched, SIGHUP);
  }
  signal(SIGCHLD, SIG_DFL);
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
  sigprocmask(SIG_SETMASK, &watched, NULL);
  int signals = signalfd(-1, &watched, SFD_NONBLOCK | SFD_CLOEXEC);
  if (signals < 0) fail("signalfd");
  return signals;
}

int main(int count, char **arguments) {
  if (count > 2 && strcmp(arguments[1], "stand-in") == 0) return stand_in(arguments[2]);
  if (count > 2 && strcmp(arguments[1], "join") == 0) return join(arguments + 2, watch_signals());
  /* Orphans become our children, so none can slip away; and no program may trace us or open our files. */
  if (prctl(PR_SET_CHILD_SUBREAPER, 1) < 0 || prctl(PR_SET_DUMPABLE, 0) < 0) fail("prctl");
  int signals = watch_signals();
  struct request request = {0};
  struct capture out = {0}, err = {0};
  while (read_request(&request)) {
    struct response_header response = supervise(&request, signals, &out, &err);
    if (response.stopped_by == STOP_ABANDONED || !write_response(&response, &out, &err)) return 1;
    capture_close(&out);
    capture_close(&err);
    free(request.folder);
    free(request.arguments);
    free(request.variables);
  }
  return 0;
}
