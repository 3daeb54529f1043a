/* Keeps two copies of the program from changing one file at once, even on a
 * network drive that has no locks. */
#ifndef SUPPORT_LOCK_H
#define SUPPORT_LOCK_H

#include "support/failure.h"

typedef struct file_lock {
    int descriptor; /* -1 where the file system has no locks */
    char *claim;    /* the path of the hidden file that says "mine" */
} file_lock;

/* Waits half a minute at most. Releasing is safe after a failure too. */
bool file_lock_take(file_lock *l, const char *path, failure *why);
void file_lock_release(file_lock *l);

#endif
