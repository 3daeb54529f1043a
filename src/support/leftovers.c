#include "support/leftovers.h"

#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/text.h"

static unsigned long this_computer(void)
{
    char name[256] = "";
    uint32_t hash = 2166136261U;
    gethostname(name, sizeof name - 1);
    for (const char *s = name; *s; s++)
        hash = (hash ^ (unsigned char)*s) * 16777619U;
    return hash;
}

char *leftover_template(const char *folder, const char *prefix)
{
    return text_format("%s/%s.%08lx.%ld.XXXXXX", folder, prefix,
                       this_computer(), (long)getpid());
}

/* Reads ".HOST.PID.XXXXXX". */
static bool read_maker(const char *s, leftover *out)
{
    char *end;
    if (*s != '.' || strspn(s + 1, "0123456789abcdef") != 8 || s[9] != '.')
        return false;
    long pid = strtol(s + 10, &end, 10);
    if (pid <= 0 || pid > INT32_MAX || *end != '.' || strlen(end) != 7)
        return false;
    out->made_here = strtoul(s + 1, NULL, 16) == this_computer();
    out->maker_ended =
        out->made_here && kill((pid_t)pid, 0) != 0 && errno == ESRCH;
    return true;
}

void leftovers_visit(const char *folder, const char *prefix,
                     leftover_visitor *visit, void *context)
{
    DIR *directory = opendir(folder);
    size_t length = strlen(prefix);
    if (!directory)
        return;
    for (const struct dirent *entry; (entry = readdir(directory));) {
        leftover found;
        struct stat status;
        if (strncmp(entry->d_name, prefix, length) != 0 ||
            !read_maker(entry->d_name + length, &found))
            continue;
        char *path = text_format("%s/%s", folder, entry->d_name);
        found.path = path;
        if (lstat(path, &status) == 0 &&
            (S_ISREG(status.st_mode) ||
             (S_ISDIR(status.st_mode) && status.st_uid == geteuid()))) {
            found.changed = status.st_mtime;
            visit(&found, context);
        }
        free(path);
    }
    closedir(directory);
}

char *path_folder(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? text_format("%.*s", (int)(slash - path) + (slash == path),
                               path)
                 : text_format(".");
}
