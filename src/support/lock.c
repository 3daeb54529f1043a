/* Two locks are taken. The system's ends with its process, but a network drive
 * may refuse it. So each process also makes a claim, a file with a name of its
 * own, and goes on only if it then sees no other. Since no name is ever used
 * twice, a dead claim can be removed with no risk to a live one. */
#include "support/lock.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/leftovers.h"
#include "support/text.h"

enum {
    TRIES = 3000, /* about 10 ms apart */
    SECONDS_FOR_ANOTHER_COMPUTER = 20,
    SECONDS_FOR_A_LIVE_PROCESS = 600
};

static void pause_for(long microseconds)
{
    nanosleep(&(struct timespec){.tv_nsec = 1000 * microseconds}, NULL);
}

/* Returns 0 or an errno, like make_claim. The lock is on a hidden file, because
 * the file itself gets replaced. */
static int ask_the_system(file_lock *l, const char *folder, const char *prefix)
{
    char *name = text_format("%s/%s", folder, prefix);
    struct flock all = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    l->descriptor = open(name, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    int error = errno;
    free(name);
    for (int tries = 0; l->descriptor >= 0 && tries < TRIES; tries++) {
        if (fcntl(l->descriptor, F_SETLK, &all) == 0)
            return 0;
        error = errno;
        if (error != EAGAIN && error != EACCES && error != EINTR) {
            close(l->descriptor); /* ENOLCK, ENOTSUP, ENOSYS and the like */
            l->descriptor = -1;
            return 0;
        }
        pause_for(10000);
    }
    return error;
}

typedef struct contest {
    const file_lock *ours;
    time_t now; /* by the drive's clock */
    size_t rivals;
} contest;

static void weigh_claim(const leftover *claim, void *context)
{
    contest *c = context;
    if (strcmp(claim->path, c->ours->claim) == 0)
        return;
    if (claim->maker_ended || (claim->made_here && c->ours->descriptor >= 0) ||
        c->now - claim->changed > (claim->made_here
                                       ? SECONDS_FOR_A_LIVE_PROCESS
                                       : SECONDS_FOR_ANOTHER_COMPUTER))
        unlink(claim->path);
    else
        c->rivals++;
}

static void withdraw_claim(file_lock *l)
{
    if (l->claim)
        unlink(l->claim);
    free(l->claim);
    l->claim = NULL;
}

static int make_claim(file_lock *l, const char *folder, const char *prefix)
{
    for (int tries = 0; tries < TRIES; tries++) {
        struct stat status = {0};
        struct timespec clock;
        char *name = leftover_template(folder, prefix);
        int fd = mkstemp(name), error = errno;
        if (fd < 0) {
            free(name);
            return error;
        }
        l->claim = name;
        fstat(fd, &status);
        close(fd);
        contest c = {.ours = l, .now = status.st_mtime};
        leftovers_visit(folder, prefix, weigh_claim, &c);
        if (!c.rivals)
            return 0;
        withdraw_claim(l);
        clock_gettime(CLOCK_REALTIME, &clock); /* so that rivals drift apart */
        pause_for((clock.tv_nsec / 1000 + getpid()) % 20000 * 7919 % 20000);
    }
    return EAGAIN;
}

bool file_lock_take(file_lock *l, const char *path, failure *why)
{
    char *real = realpath(path, NULL),
         *folder = path_folder(real ? real : path);
    const char *whole = real ? real : path, *slash = strrchr(whole, '/');
    char *prefix = text_format(".%.200s.lock", slash ? slash + 1 : whole);
    *l = (file_lock){.descriptor = -1};
    int error = ask_the_system(l, folder, prefix);
    if (!error)
        error = make_claim(l, folder, prefix);
    free(prefix);
    free(folder);
    free(real);
    if (!error)
        return true;
    file_lock_release(l);
    return failure_set(
        why, FAILURE_SYSTEM, "cannot lock %s for saving: %s", path,
        error == EAGAIN
            ? "another eoslab is saving it, and may have been stopped"
            : strerror(error));
}

void file_lock_release(file_lock *l)
{
    withdraw_claim(l);
    if (l->descriptor >= 0)
        close(l->descriptor);
    l->descriptor = -1;
}
