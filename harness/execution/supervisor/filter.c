/* Denies the system calls that no solver or compiler needs, and through which most attacks on the kernel have come. */
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

#if !__has_include(<linux/seccomp.h>)
/* Without the kernel's headers, as on a bare Alpine, the other limits still hold. */
#elif defined __x86_64__
#define NATIVE_CALLS AUDIT_ARCH_X86_64
#elif defined __aarch64__ && !defined __AARCH64EB__
#define NATIVE_CALLS AUDIT_ARCH_AARCH64
#endif

#ifndef NATIVE_CALLS

bool filter_calls(void) {
  errno = ENOSYS;
  return false;
}

#else

#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>

static const int DENIED_CALLS[] = {
    /* Namespaces and mounts */
    SYS_unshare, SYS_setns, SYS_mount, SYS_umount2, SYS_pivot_root, SYS_chroot, SYS_name_to_handle_at, SYS_open_by_handle_at,
    /* Other processes */
    SYS_ptrace, SYS_process_vm_readv, SYS_process_vm_writev, SYS_kcmp, SYS_migrate_pages, SYS_move_pages,
    /* Large parts of the kernel */
    SYS_bpf, SYS_seccomp, SYS_perf_event_open, SYS_userfaultfd, SYS_add_key, SYS_request_key, SYS_keyctl, SYS_fanotify_init,
    /* Memory that could not be counted */
    SYS_vmsplice, SYS_io_setup, SYS_msgget, SYS_semget, SYS_mq_open, SYS_inotify_add_watch,
    /* The machine's administration */
    SYS_reboot, SYS_kexec_load, SYS_init_module, SYS_finit_module, SYS_delete_module, SYS_swapon, SYS_swapoff, SYS_acct,
    SYS_quotactl, SYS_syslog, SYS_settimeofday, SYS_clock_settime, SYS_clock_adjtime, SYS_adjtimex, SYS_vhangup,
    SYS_sethostname, SYS_setdomainname, SYS_sync, SYS_syncfs,
#ifdef __x86_64__
    SYS_kexec_file_load, SYS_modify_ldt, SYS_iopl, SYS_ioperm, SYS_uselib,
#endif
};

/*
 * Calls added since Linux 5.1 have the same numbers everywhere, from this one on. They include io_uring, the new
 * mount calls and clone3, whose flags no filter can read. All but a few are said not to exist, so that libraries fall
 * back on older ones, and so that a call added tomorrow is denied too. The x32 calls have higher numbers still.
 */
enum { FIRST_NEW_CALL = 424 };

static const int ALLOWED_NEW_CALLS[] = {
    424 /* pidfd_send_signal */, 434 /* pidfd_open */, 439 /* faccessat2 */, 441 /* epoll_pwait2 */, 452 /* fchmodat2 */,
};

/* With this flag, a thread that closes files gets a table of its own, where we would not look for memory files. */
enum { CLOSE_RANGE = 436, WITH_OWN_FILES = 2 };

/* An untraced child's time would not be counted. */
enum {
  DENIED_CLONES = CLONE_NEWUSER | CLONE_NEWNS | CLONE_NEWPID | CLONE_NEWNET | CLONE_NEWIPC | CLONE_NEWUTS |
                  CLONE_NEWCGROUP | CLONE_UNTRACED,
};

/* Without this flag, kernels before 5.16 slow a filtered program down with defences against speculation. */
enum { KEEP_SPECULATION = 4 };

enum { DENY = SECCOMP_RET_ERRNO | EPERM, ALLOW = SECCOMP_RET_ALLOW };

static struct sock_filter steps[256];
static unsigned short step_count;

static void step(int code, unsigned operand, int skip_if_true, int skip_if_false) {
  steps[step_count++] = (struct sock_filter)BPF_JUMP(code, operand, skip_if_true, skip_if_false);
}

static void load(size_t offset) { step(BPF_LD | BPF_W | BPF_ABS, offset, 0, 0); }

static void answer(unsigned result) { step(BPF_RET | BPF_K, result, 0, 0); }

static void answer_if(int test, unsigned operand, unsigned result) {
  step(BPF_JMP | test | BPF_K, operand, 0, 1);
  answer(result);
}

/* Tests the low half of an argument, which is all that the kernel reads of these. */
static void answer_by_argument(int call, int argument, int test, unsigned operand, unsigned if_true, unsigned if_false) {
  step(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 4);
  load(offsetof(struct seccomp_data, args) + 8 * argument);
  answer_if(test, operand, if_true);
  answer(if_false);
}

static void write_steps(void) {
  /* Another architecture's calls have other numbers. */
  load(offsetof(struct seccomp_data, arch));
  step(BPF_JMP | BPF_JEQ | BPF_K, NATIVE_CALLS, 1, 0);
  answer(SECCOMP_RET_KILL_PROCESS);

  load(offsetof(struct seccomp_data, nr));
  for (size_t i = 0; i < sizeof ALLOWED_NEW_CALLS / sizeof(int); i++) answer_if(BPF_JEQ, ALLOWED_NEW_CALLS[i], ALLOW);
  answer_by_argument(CLOSE_RANGE, 2, BPF_JSET, WITH_OWN_FILES, DENY, ALLOW);
  answer_if(BPF_JGE, FIRST_NEW_CALL, SECCOMP_RET_ERRNO | ENOSYS);
  for (size_t i = 0; i < sizeof DENIED_CALLS / sizeof(int); i++) answer_if(BPF_JEQ, DENIED_CALLS[i], DENY);
  answer_by_argument(SYS_socket, 0, BPF_JEQ, AF_UNIX, ALLOW, SECCOMP_RET_ERRNO | EAFNOSUPPORT);
  answer_by_argument(SYS_socketpair, 0, BPF_JEQ, AF_UNIX, ALLOW, SECCOMP_RET_ERRNO | EAFNOSUPPORT);
  answer_by_argument(SYS_fcntl, 1, BPF_JEQ, F_SETPIPE_SZ, DENY, ALLOW);

  /* A thread must share its process's table of files, the only one in which we look. */
  step(BPF_JMP | BPF_JEQ | BPF_K, SYS_clone, 0, 7);
  load(offsetof(struct seccomp_data, args));
  answer_if(BPF_JSET, DENIED_CLONES, DENY);
  step(BPF_ALU | BPF_AND | BPF_K, CLONE_THREAD | CLONE_FILES, 0, 0);
  answer_if(BPF_JEQ, CLONE_THREAD, DENY);
  answer(ALLOW);

  step(BPF_JMP | BPF_JEQ | BPF_K, SYS_prctl, 1, 0);
  answer(ALLOW);
  load(offsetof(struct seccomp_data, args));
  /* A process that is not dumpable hides its open files from us. */
  answer_if(BPF_JEQ, PR_SET_DUMPABLE, DENY);
  answer_if(BPF_JEQ, PR_SET_SECCOMP, DENY);
  answer(ALLOW);
}

/* Applies to this process and all that it starts. */
bool filter_calls(void) {
  write_steps();
  struct sock_fprog filter = {step_count, steps};
  return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
         (syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, KEEP_SPECULATION, &filter) == 0 ||
          syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, 0, &filter) == 0);
}

#endif
