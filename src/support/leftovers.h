/* Temporary files and folders. Each is named after the computer and the process
 * that made it, so that whatever a kill leaves can be told and cleared away. */
#ifndef SUPPORT_LEFTOVERS_H
#define SUPPORT_LEFTOVERS_H

#include <stdbool.h>
#include <stddef.h>
#include <time.h>

/* FOLDER/PREFIX.HOST.PID.XXXXXX, for mkstemp or mkdtemp; the caller frees it.
 */
char *leftover_template(const char *folder, const char *prefix);

typedef struct leftover {
    const char *path;
    bool made_here;   /* on this computer */
    bool maker_ended; /* known only if it was */
    time_t changed;
} leftover;

/* Shows the visitor each file, and each folder of this user's, that has the
 * prefix. */
typedef void leftover_visitor(const leftover *found, void *context);
void leftovers_visit(const char *folder, const char *prefix,
                     leftover_visitor *visit, void *context);

/* The folder that a path is in; the caller frees it. */
char *path_folder(const char *path);

#endif
