/*
 * An interactor that starts the program itself is given this stand-in to start. It hands its two streams to the joiner,
 * which gives them to the real program in another sandbox, and it ends when that program has.
 */
#include "supervisor.h"

#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

/* Relative to the current folder, since an address has room for only a short path. */
static const struct sockaddr_un ADDRESS = {AF_UNIX, "program"};

/* Sends or receives two open files. */
static bool pass_streams(int line, int streams[2], bool sends) {
  union {
    struct cmsghdr header;
    char bytes[CMSG_SPACE(2 * sizeof(int))];
  } control = {.header = {.cmsg_len = CMSG_LEN(2 * sizeof(int)), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS}};
  char byte = 0;
  struct iovec data = {&byte, 1};
  struct msghdr message = {.msg_iov = &data, .msg_iovlen = 1, .msg_control = &control, .msg_controllen = sizeof control};
  memcpy(CMSG_DATA(&control.header), streams, 2 * sizeof(int));
  if (sends) return sendmsg(line, &message, 0) == 1;
  if (recvmsg(line, &message, MSG_CMSG_CLOEXEC) != 1 || message.msg_controllen != sizeof control) return false;
  memcpy(streams, CMSG_DATA(&control.header), 2 * sizeof(int));
  return true;
}

int stand_in(const char *folder) {
  int line = socket(AF_UNIX, SOCK_STREAM, 0), streams[] = {STDIN_FILENO, STDOUT_FILENO};
  struct stat stream;
  /* The program runs as another user, and may still open /dev/stdin. */
  for (int i = 0; i < 2; i++) {
    if (fstat(streams[i], &stream) == 0 && S_ISFIFO(stream.st_mode)) fchmod(streams[i], 0666);
  }
  if (chdir(folder) < 0 || connect(line, &ADDRESS, sizeof ADDRESS) < 0 || !pass_streams(line, streams, true))
    fail("the program can be started only once");
  close(STDIN_FILENO);
  close(STDOUT_FILENO);
  char byte;
  return read(line, &byte, 1) < 0;
}

int listen_for_stand_in(const char *folder) {
  int listener = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (chdir(folder) < 0) fail("the stand-in's folder");
  unlink(ADDRESS.sun_path);
  if (bind(listener, &ADDRESS, sizeof ADDRESS) < 0 || chmod(ADDRESS.sun_path, 0666) < 0 || listen(listener, 1) < 0)
    fail("the stand-in's socket");
  return listener;
}

/* Returns the line, whose closing ends the stand-in, or -1. */
int accept_stand_in(int listener, int streams[2]) {
  int line = accept4(listener, NULL, NULL, SOCK_CLOEXEC);
  if (line >= 0 && !pass_streams(line, streams, false)) close_if_open(&line);
  return line;
}
