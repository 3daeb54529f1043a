/* The one place that starts other programs: by argument vector, never through
 * a shell, and within limits of time and output. */
#ifndef SUPPORT_PROCESS_H
#define SUPPORT_PROCESS_H

#include <poll.h>
#include <sys/types.h>

#include "support/failure.h"
#include "support/sweeper.h"
#include "support/text.h"

typedef struct process {
    /* What to run. */
    const char *const *argv; /* ends with NULL; argv[0] is sought on PATH */
    const char *input;       /* its standard input, or NULL */
    const sweeper *scratch;  /* where to run it, or NULL */
    double seconds;          /* then it is killed, with all it started */
    bool yields_to_keys;     /* it is also killed if our own input has data */
    /* What came of it. */
    text output, errors;
    int exit_code;  /* -1 if a signal ended it */
    int signal;     /* that signal */
    bool missing;   /* there is no such program */
    bool timed_out; /* or it wrote more than 64 MiB */
    /* Private. */
    pid_t child;
    int start_error;
    struct pollfd pipes[4];
} process;

/* Optional: lets the program load now, and wait for process_run to give it its
 * input. If we exit first, it gets an empty input. */
void process_start(process *p);

/* True if the program ran and ended within the limits, whatever its exit
 * code. Call process_free in either case. */
bool process_run(process *p, failure *why);
void process_free(process *p);

/* Undoes what our own parent may have left us: closed standard streams, whose
 * numbers a pipe or a file would take, and SIGCHLD ignored. Call it first. */
void process_prepare(void);

#endif
