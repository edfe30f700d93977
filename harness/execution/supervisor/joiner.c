/*
 * Runs a program and an interactor, each under a supervisor of its own, with one's output as the other's input.
 *
 * Whoever fails first decides. The joiner keeps the program's output open, so the interactor learns of the program's
 * end only when we let it. If the program failed, an interactor that ends all the same did so for an earlier reason,
 * and is heard. One that only waits is ended, and has no say.
 *
 * Standard input holds the two requests. Standard output is `struct outcome` and the two responses, and standard error
 * is the transcript.
 */
#include "supervisor.h"

#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* How long an idle interactor is given to end after the program has failed; longer once it has closed its output. */
enum { GRACE_MS = 200, CLOSING_GRACE_MS = 2000, LOOK_MS = 20 };

/* A program that prints more than this after the interactor has ended gets SIGPIPE. */
enum { MOST_UNREAD_BYTES = 256 << 10 };

/* The fields of `decodeOutcome` in ../interaction.ts. */
struct outcome {
  double program_length, interactor_length, interactor_was_ended, program_was_ignored;
};

/* A supervisor, or the sandbox that holds one. */
struct party {
  char **arguments;
  int request, response;
  /* 0 once it has ended. */
  pid_t pid;
};

static struct {
  struct party program, interactor;
  struct pump to_program, to_interactor;
  /* The interactor's input, held open, and the line that keeps a stand-in alive. */
  int held_input, stand_in;
  int signals;
} joint = {.held_input = -1, .stand_in = -1};

static void copy_bytes(int from, int to, off_t start, off_t end) {
  while (start < end) {
    if (sendfile(to, from, &start, end - start) <= 0) fail("copy");
  }
}

static struct party party_of(char **arguments, off_t request_start, off_t request_end) {
  struct party party = {arguments, memfd_create("request", MFD_CLOEXEC), memfd_create("response", MFD_CLOEXEC)};
  copy_bytes(STDIN_FILENO, party.request, request_start, request_end);
  lseek(party.request, 0, SEEK_SET);
  return party;
}

/* Takes the two streams, which are -1 for an interactor that starts the program itself. */
static void start_party(struct party *party, int in, int out) {
  party->pid = fork();
  if (party->pid < 0) fail("fork");
  if (party->pid == 0) {
    dup2(party->request, STDIN_FILENO);
    dup2(party->response, STDOUT_FILENO);
    if (in >= 0 && (dup2(in, LINK_IN) < 0 || dup2(out, LINK_OUT) < 0)) _exit(126);
    execv(party->arguments[0], party->arguments);
    _exit(127);
  }
  close_if_open(&in);
  close_if_open(&out);
}

static void open_pipe(int ends[2]) {
  if (pipe2(ends, O_CLOEXEC) < 0) fail("pipe");
  /* Either party may run as another user, and still open /dev/stdin or /dev/stdout. */
  fchmod(ends[0], 0666);
}

static int copy_of(int fd) { return fcntl(fd, F_DUPFD_CLOEXEC, 0); }

/* The reading end of the pipe that this writes to, or -1 if it is no pipe. */
static int other_end(int fd) {
  struct stat stream;
  char path[32];
  snprintf(path, sizeof path, "/proc/self/fd/%d", fd);
  return fstat(fd, &stream) == 0 && S_ISFIFO(stream.st_mode) ? open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1;
}

/* Takes the interactor's output and input. The program gets these very pipes, unless we must stand between. */
static void start_program(int in, int out, bool transcribes) {
  int unread = transcribes ? -1 : other_end(out);
  joint.held_input = copy_of(out);
  if (unread >= 0) {
    joint.to_program.from = copy_of(in);
    joint.to_interactor.from = unread;
    start_party(&joint.program, in, out);
    return;
  }
  int down[2], up[2];
  open_pipe(down);
  open_pipe(up);
  joint.to_program.from = in;
  joint.to_program.to = down[1];
  joint.to_interactor.from = up[0];
  joint.to_interactor.to = out;
  start_party(&joint.program, down[0], up[1]);
}

static void start_both(bool transcribes) {
  int down[2], up[2];
  open_pipe(down);
  open_pipe(up);
  start_party(&joint.interactor, up[0], down[1]);
  start_program(down[0], up[1], transcribes);
}

/* False if the interactor ends without starting its stand-in. */
static bool start_on_request(const char *folder, bool transcribes) {
  int listener = listen_for_stand_in(folder), streams[] = {-1, -1};
  start_party(&joint.interactor, -1, -1);
  struct pollfd watched[] = {{listener, POLLIN, 0}, {joint.signals, POLLIN, 0}};
  if (poll(watched, 2, -1) > 0 && watched[0].revents) joint.stand_in = accept_stand_in(listener, streams);
  close(listener);
  if (joint.stand_in >= 0) start_program(streams[0], streams[1], transcribes);
  return joint.stand_in >= 0;
}

static bool has_just_ended(struct party *party) {
  if (party->pid == 0 || waitpid(party->pid, NULL, WNOHANG) <= 0) return false;
  party->pid = 0;
  return true;
}

static bool program_failed(void) {
  struct response_header header;
  bool answered = pread(joint.program.response, &header, sizeof header, 0) == sizeof header;
  return !answered || header.stopped_by != NOT_STOPPED || header.exit_code != 0;
}

/* A clock that stands still while the interactor works. */
static double idle_ms(void) { return now_ms() - clock_get(CLOCK_INTERACTOR_BUSY); }

/* Returns whether we had to end the interactor. */
static bool see_through(void) {
  double failed_at = INFINITY, next_look = 0;
  while (joint.program.pid != 0 || joint.interactor.pid != 0) {
    struct pollfd watched[] = {{joint.signals, POLLIN, 0}, pump_wants(&joint.to_program), pump_wants(&joint.to_interactor)};
    poll(watched, 3, LOOK_MS);
    if (watched[1].revents) pump_step(&joint.to_program);
    if (watched[2].revents) pump_step(&joint.to_interactor);
    if (!watched[0].revents && now_ms() < next_look) continue;
    next_look = now_ms() + LOOK_MS;
    clock_set(CLOCK_RELAY_BUSY, 1e3 * clock() / CLOCKS_PER_SEC + queued_ms(getpid()));
    for (struct signalfd_siginfo taken; read(joint.signals, &taken, sizeof taken) > 0;) continue;
    if (has_just_ended(&joint.interactor)) {
      pump_discard(&joint.to_interactor);
      /* If its sandbox never started, the program must not wait for it for ever. */
      if (clock_get(CLOCK_INTERACTOR_STARTED) == 0) clock_set(CLOCK_INTERACTOR_STARTED, now_ms());
    }
    if (has_just_ended(&joint.program)) {
      pump_discard(&joint.to_program);
      if (program_failed()) failed_at = idle_ms();
      else close_if_open(&joint.held_input), close_if_open(&joint.stand_in);
    }
    if (joint.interactor.pid != 0 && idle_ms() - failed_at > (joint.to_program.from < 0 ? CLOSING_GRACE_MS : GRACE_MS)) {
      kill(joint.interactor.pid, SIGKILL);
      return true;
    }
  }
  return false;
}

/* The arguments: TRANSCRIBES STAND_IN_FOLDER PROGRAM_REQUEST_BYTES PROGRAM_COMMAND… "" INTERACTOR_COMMAND… */
int join(char **arguments, int signals) {
  bool transcribes = atoi(arguments[0]);
  const char *stand_in_folder = arguments[1];
  off_t split = atoll(arguments[2]);
  char **gap = arguments + 3;
  while (**gap) gap++;
  *gap = NULL;
  setvbuf(stderr, NULL, _IOFBF, BUFSIZ);
  if (dup2(memfd_create("clock", MFD_CLOEXEC), LINK_CLOCK) < 0) fail("shared clock");
  joint.signals = signals;
  joint.program = party_of(arguments + 3, 0, split);
  joint.interactor = party_of(gap + 1, split, lseek(STDIN_FILENO, 0, SEEK_END));
  joint.to_program = (struct pump){-1, -1, transcribes ? '<' : 0, INFINITY};
  joint.to_interactor = (struct pump){-1, -1, transcribes ? '>' : 0, MOST_UNREAD_BYTES};
  bool was_ignored = false;
  if (*stand_in_folder) was_ignored = !start_on_request(stand_in_folder, transcribes);
  else start_both(transcribes);

  bool was_ended = see_through();
  struct outcome outcome = {lseek(joint.program.response, 0, SEEK_END), lseek(joint.interactor.response, 0, SEEK_END),
                            was_ended, was_ignored};
  if (write(STDOUT_FILENO, &outcome, sizeof outcome) != sizeof outcome) return 1;
  copy_bytes(joint.program.response, STDOUT_FILENO, 0, outcome.program_length);
  copy_bytes(joint.interactor.response, STDOUT_FILENO, 0, outcome.interactor_length);
  return 0;
}
