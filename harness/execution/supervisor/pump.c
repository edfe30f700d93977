/* One direction of an interaction: passes its bytes on and writes them to the transcript, or else throws them away. */
#include "supervisor.h"

#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

void close_if_open(int *fd) {
  if (*fd >= 0) close(*fd);
  *fd = -1;
}

/* Each line starts with its speaker's mark. One that the other speaker interrupts goes on in a new line. */
static void transcribe(const struct pump *pump) {
  static char open_line;
  for (const char *at = pump->bytes, *end = at + pump->length; at < end;) {
    if (open_line != pump->mark) fprintf(stderr, "%s%c ", open_line ? "\n" : "", pump->mark);
    const char *line_end = memchr(at, '\n', end - at);
    size_t length = line_end ? line_end + 1 - at : end - at;
    fwrite(at, 1, length, stderr);
    open_line = line_end ? 0 : pump->mark;
    at += length;
  }
}

struct pollfd pump_wants(const struct pump *pump) {
  if (pump->length > 0) return (struct pollfd){pump->to, POLLOUT, 0};
  return (struct pollfd){pump->to >= 0 || pump->discards ? pump->from : -1, POLLIN, 0};
}

/* For a reader that has ended. Its writer then neither waits on a full pipe nor dies of a closed one. */
void pump_discard(struct pump *pump) {
  close_if_open(&pump->to);
  pump->length = 0;
  pump->discards = true;
}

/* Call it once `pump_wants` is ready. A pipe that is ready takes a whole buffer without waiting. */
void pump_step(struct pump *pump) {
  if (pump->length > 0) {
    if (write(pump->to, pump->bytes, pump->length) < 0) pump_discard(pump);
    pump->length = 0;
    return;
  }
  ssize_t got = read(pump->from, pump->bytes, sizeof pump->bytes);
  pump->length = got > 0 ? got : 0;
  if (pump->mark) transcribe(pump);
  if (pump->discards) {
    pump->most_discarded -= pump->length;
    pump->length = 0;
  }
  if (got > 0 && pump->most_discarded >= 0) return;
  close_if_open(&pump->from);
  close_if_open(&pump->to);
}
