/* A supervisor's part in an interaction: its command's streams, and the time that is not the program's to answer for. */
#include "supervisor.h"

#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <sys/syscall.h>
#include <unistd.h>

bool has_linked_streams(const struct request_header *header) {
  return header->role == ROLE_PROGRAM || header->role == ROLE_INTERACTOR;
}

bool is_interactor(const struct request_header *header) {
  return header->role == ROLE_INTERACTOR || header->role == ROLE_STARTER;
}

/* The command must not inherit these, or a program could write itself more time. */
void link_begin(void) {
  for (int fd = LINK_IN; fd <= LINK_CLOCK; fd++) fcntl(fd, F_SETFD, FD_CLOEXEC);
}

void clock_set(enum clock_field field, double ms) {
  if (pwrite(LINK_CLOCK, &ms, sizeof ms, field * sizeof ms) < 0) fail("shared clock");
}

double clock_get(enum clock_field field) {
  double ms = 0;
  return pread(LINK_CLOCK, &ms, sizeof ms, field * sizeof ms) == sizeof ms ? ms : 0;
}

/* How long a program that started then may have had to wait for the interactor and the relay. */
double waited_for_others_ms(double started) {
  double interactor_started = clock_get(CLOCK_INTERACTOR_STARTED);
  if (interactor_started == 0) return INFINITY;
  double late_ms = interactor_started > started ? interactor_started - started : 0;
  return late_ms + clock_get(CLOCK_INTERACTOR_BUSY) + clock_get(CLOCK_RELAY_BUSY);
}

/* Whether any of them waits for nothing but time to pass. */
bool any_sleeps(const struct list *running) {
  for (int i = 0; i < running->count; i++) {
    char text[256];
    long call;
    unsigned long first;
    if (!read_proc(running->pids[i], "syscall", text, sizeof text) || sscanf(text, "%ld %lx", &call, &first) != 2) continue;
    if (call == SYS_nanosleep || call == SYS_clock_nanosleep || (call == SYS_pselect6 && first == 0)) return true;
  }
  return false;
}
