#include "supervisor.h"

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { PIPE_BYTES = 256 << 10 };

/* Returns the end that the program writes to. */
int capture_open(struct capture *capture, size_t head_limit, size_t tail_limit) {
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) < 0) fail("pipe");
  fcntl(ends[0], F_SETFL, O_NONBLOCK);
  /* Room for a whole plan, so that a program seldom waits for us. Refusal only costs time. */
  if (head_limit > PIPE_BYTES) fcntl(ends[0], F_SETPIPE_SZ, PIPE_BYTES);
  /* A program that runs as another user may still open /dev/stdout. */
  fchmod(ends[1], 0622);
  *capture = (struct capture){.fd = ends[0], .area = capture->area, .head_limit = head_limit, .tail_limit = tail_limit};
  capture->head = area_reserve(&capture->area, head_limit + tail_limit);
  capture->tail = capture->head + head_limit;
  return ends[1];
}

static void keep_tail(struct capture *capture, const char *bytes, size_t length) {
  size_t fresh = length < capture->tail_limit ? length : capture->tail_limit;
  size_t room = capture->tail_limit - fresh;
  size_t kept = capture->tail_length < room ? capture->tail_length : room;
  memmove(capture->tail, capture->tail + capture->tail_length - kept, kept);
  memcpy(capture->tail + kept, bytes + length - fresh, fresh);
  capture->tail_length = kept + fresh;
}

/* Reads what is waiting, but no more than a pipeful, so that a flood cannot keep us from the limits. */
size_t capture_drain(struct capture *capture) {
  static char overflow[64 << 10];
  size_t drained = 0;
  while (capture->fd >= 0 && drained < PIPE_BYTES) {
    size_t room = capture->head_limit - capture->head_length;
    ssize_t got = room > 0 ? read(capture->fd, capture->head + capture->head_length, room)
                           : read(capture->fd, overflow, sizeof overflow);
    if (got < 0) break;
    if (got == 0) {
      close(capture->fd);
      capture->fd = -1;
    } else if (room > 0) {
      capture->head_length += got;
    } else {
      keep_tail(capture, overflow, got);
    }
    drained += got;
  }
  capture->total += drained;
  return drained;
}

void capture_close(struct capture *capture) {
  if (capture->fd >= 0) close(capture->fd);
}
