#include "support/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* The child's three streams, and a pipe for the errno of a failed exec. */
enum { INPUT, OUTPUT, ERRORS, EXEC_ERRNO, PIPES };
enum { OUTPUT_LIMIT = 64 << 20 };

static double now(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (double)t.tv_sec + (double)t.tv_nsec / 1e9;
}

void process_prepare(void)
{
    /* Opened the wrong way round, so that using the stream still fails. */
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        if (fcntl(fd, F_GETFD) < 0)
            open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    signal(SIGCHLD, SIG_DFL);
}

static void close_end(int *fd)
{
    if (*fd >= 0)
        close(*fd);
    *fd = -1;
}

static bool open_pipes(struct pollfd ours[PIPES], int theirs[PIPES])
{
    for (int i = 0; i < PIPES; i++)
        ours[i].fd = theirs[i] = -1;
    for (int i = 0; i < PIPES; i++) {
        int ends[2];
        if (pipe(ends) != 0)
            return false;
        ours[i].fd = ends[i == INPUT];
        ours[i].events = i == INPUT ? POLLOUT : POLLIN;
        theirs[i] = ends[i != INPUT];
        fcntl(ours[i].fd, F_SETFL, O_NONBLOCK);
        fcntl(ours[i].fd, F_SETFD, FD_CLOEXEC);
        fcntl(theirs[i], F_SETFD, FD_CLOEXEC);
    }
    return true;
}

/* These hold even if we are no longer there to stop it. They allow a little
 * more than we do, so that as a rule it is we who report the overrun. */
static void limit_self(double seconds)
{
    unsigned most = (unsigned)seconds + 2;
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    signal(SIGALRM, SIG_DFL);
    alarm(most);
    setrlimit(RLIMIT_CPU, &(struct rlimit){most, most});
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
}

static void become_child(const process *p, const int theirs[PIPES])
{
    setpgid(0, 0);
    if (p->scratch) {
        sweeper_watch(p->scratch, getpid());
        limit_self(p->seconds);
    }
    for (int i = INPUT; i <= ERRORS; i++)
        dup2(theirs[i], i);
    if (!p->scratch || chdir(p->scratch->folder) == 0)
        execvp(p->argv[0], (char *const *)p->argv);
    int error = errno;
    _exit(write(theirs[EXEC_ERRNO], &error, sizeof error) < 0 ? 126 : 127);
}

static bool must_close(ssize_t count)
{
    return count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR);
}

static void feed(int *fd, const char **input, size_t *left)
{
    ssize_t count = *left ? write(*fd, *input, *left) : 0;
    if (count > 0) {
        *input += count;
        *left -= (size_t)count;
    }
    if (must_close(count))
        close_end(fd);
}

/* True if there was something to read. */
static bool drain(int *fd, text *into)
{
    char block[65536];
    ssize_t count = *fd < 0 ? 0 : read(*fd, block, sizeof block);
    if (count > 0)
        text_add_bytes(into, block, (size_t)count);
    if (must_close(count))
        close_end(fd);
    return count > 0;
}

/* Moves bytes until the child has ended and its pipes are empty. Returns
 * false at a limit. A grandchild, such as a plot window, may live on. */
static bool converse(process *p, pid_t child, struct pollfd ours[PIPES],
                     int *status)
{
    const char *input = p->input ? p->input : "";
    size_t left = strlen(input);
    double deadline = now() + p->seconds;
    bool ended = false;
    struct pollfd keys = {.fd = STDIN_FILENO, .events = POLLIN};
    while (now() < deadline && !(p->yields_to_keys && poll(&keys, 1, 0) > 0) &&
           p->output.length + p->errors.length < OUTPUT_LIMIT) {
        ended = ended || waitpid(child, status, WNOHANG) == child;
        if (ours[INPUT].fd >= 0)
            feed(&ours[INPUT].fd, &input, &left);
        bool read_output = drain(&ours[OUTPUT].fd, &p->output);
        bool read_errors = drain(&ours[ERRORS].fd, &p->errors);
        if (read_output || read_errors)
            continue;
        if (ended)
            return true;
        poll(ours, ERRORS + 1, ours[OUTPUT].fd < 0 ? 1 : 4);
    }
    kill(-child, SIGKILL);
    if (!ended)
        waitpid(child, status, 0);
    return false;
}

/* Returns the errno of a failed exec, or 0. */
static int supervise(process *p, pid_t child, struct pollfd ours[PIPES])
{
    struct sigaction ignore = {.sa_handler = SIG_IGN};
    struct sigaction before;
    int status = 0;
    int error = 0;
    setpgid(child, child);
    sigaction(SIGPIPE, &ignore, &before);
    p->timed_out = !converse(p, child, ours, &status);
    sigaction(SIGPIPE, &before, NULL);
    if (p->scratch) {
        kill(-child, SIGKILL); /* whatever it has left running */
        sweeper_watch(p->scratch, 0);
    }
    p->exit_code = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    p->signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    return read(ours[EXEC_ERRNO].fd, &error, sizeof error) > 0 ? error : 0;
}

void process_start(process *p)
{
    int theirs[PIPES];
    p->child = open_pipes(p->pipes, theirs) ? fork() : -1;
    p->start_error = errno;
    if (p->child == 0)
        become_child(p, theirs);
    for (int i = 0; i < PIPES; i++)
        close_end(&theirs[i]);
}

bool process_run(process *p, failure *why)
{
    if (p->child == 0)
        process_start(p);
    int error =
        p->child > 0 ? supervise(p, p->child, p->pipes) : p->start_error;
    p->child = 0;
    for (int i = 0; i < PIPES; i++)
        close_end(&p->pipes[i].fd);

    p->missing = error == ENOENT;
    if (error)
        return failure_set(why, FAILURE_SYSTEM, "cannot start %s: %s",
                           p->argv[0], strerror(error));
    if (p->timed_out)
        return failure_set(why, FAILURE_SYSTEM,
                           "%s was stopped at its limit of %g s or 64 MiB",
                           p->argv[0], p->seconds);
    return true;
}

void process_free(process *p)
{
    text_free(&p->output);
    text_free(&p->errors);
}
