#include "support/file.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/bundle.h"
#include "support/leftovers.h"
#include "support/memory.h"

static const char draft_prefix[] = ".eoslab-draft", scratch_prefix[] = "eoslab";
enum { HOUR = 3600 };

FILE *file_open(const char *path)
{
    const bundled *own = bundle_find(path);
    return own ? fmemopen((void *)own->bytes, own->size, "r")
               : fopen(path, "rb");
}

bool file_exists(const char *path)
{
    return bundle_find(path) || access(path, F_OK) == 0;
}

bool file_read(const char *path, size_t limit, text *contents, failure *why)
{
    FILE *file = file_open(path);
    int error = file ? 0 : errno;
    size_t total = 0;
    while (file && total <= limit) {
        char block[16384];
        size_t count = fread(block, 1, sizeof block, file);
        error = ferror(file) ? errno : 0;
        text_add_bytes(contents, block, count);
        total += count;
        if (count < sizeof block)
            break;
    }
    if (file)
        fclose(file);
    if (error)
        return failure_set(why, FAILURE_BAD_INPUT, "cannot read %s: %s", path,
                           strerror(error));
    if (total > limit)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "%s is larger than the limit of %zu KiB", path,
                           limit / 1024);
    return true;
}

/* Closes fd. Returns 0 or an errno, like the two functions below. */
static int write_and_close(int fd, const char *bytes, size_t count, bool sync)
{
    int error = 0;
    while (count && !error) {
        ssize_t written = write(fd, bytes, count);
        if (written > 0) {
            bytes += written;
            count -= (size_t)written;
        } else if (written == 0 || errno != EINTR) {
            error = written ? errno : EIO;
        }
    }
    if (!error && sync && fsync(fd) != 0)
        error = errno;
    if (close(fd) != 0 && !error)
        error = errno;
    return error;
}

/* A device or a pipe cannot be replaced, only written to. */
static int write_in_place(const char *path, const char *bytes, size_t count)
{
    int fd = open(path, O_WRONLY);
    return fd < 0 ? errno : write_and_close(fd, bytes, count, false);
}

static void remove_dead_draft(const leftover *draft, void *unused)
{
    (void)unused;
    if (draft->maker_ended || time(NULL) - draft->changed > HOUR)
        unlink(draft->path);
}

static int write_and_rename(const char *path, mode_t mode, const char *bytes,
                            size_t count)
{
    char *folder = path_folder(path),
         *draft = leftover_template(folder, draft_prefix);
    leftovers_visit(folder, draft_prefix, remove_dead_draft, NULL);
    int fd = mkstemp(draft);
    int error = fd < 0 ? errno : 0;
    if (!error) {
        fchmod(fd, mode); /* some file systems have no modes */
        error = write_and_close(fd, bytes, count, true);
        if (!error && rename(draft, path) != 0)
            error = errno;
        if (error)
            unlink(draft);
    }
    free(draft);
    free(folder);
    return error;
}

static mode_t mode_of_new_file(void)
{
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

bool file_replace(const char *path, const void *bytes, size_t count,
                  failure *why)
{
    struct stat old;
    int error = 0;
    if (stat(path, &old) != 0) {
        error = write_and_rename(path, mode_of_new_file(), bytes, count);
    } else if (!S_ISREG(old.st_mode)) {
        error = write_in_place(path, bytes, count);
    } else {
        char *target = access(path, W_OK) == 0 ? realpath(path, NULL) : NULL;
        error = target
                    ? write_and_rename(target, old.st_mode & 0777, bytes, count)
                    : errno;
        free(target);
    }
    return !error || failure_set(why, FAILURE_SYSTEM, "cannot write %s: %s",
                                 path, strerror(error));
}

static int by_name(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static void listing_add(listing *l, const char *name, size_t length)
{
    MEMORY_GROW(l->names, l->count);
    l->names[l->count++] = text_format("%.*s", (int)length, name);
}

/* The files of one folder are together in the bundle. */
static void list_bundle(listing *l)
{
    const char *last = "";
    for (const bundled *file = bundle_files(); file->path; file++) {
        const char *name = file->path + strlen(BUNDLE "/");
        size_t length = strcspn(name, "/");
        if (strncmp(name, last, length + 1) != 0)
            listing_add(l, name, length);
        last = name;
    }
}

bool listing_read(listing *l, const char *folder, failure *why)
{
    *l = (listing){0};
    if (strcmp(folder, BUNDLE) == 0) {
        list_bundle(l);
    } else {
        DIR *directory = opendir(folder);
        if (!directory)
            return failure_set(why, FAILURE_BAD_INPUT,
                               "cannot read the folder %s: %s", folder,
                               strerror(errno));
        for (const struct dirent *entry; (entry = readdir(directory));)
            if (entry->d_name[0] != '.')
                listing_add(l, entry->d_name, strlen(entry->d_name));
        closedir(directory);
    }
    if (l->count)
        qsort(l->names, l->count, sizeof(char *), by_name);
    return true;
}

void listing_free(listing *l)
{
    for (size_t i = 0; i < l->count; i++)
        free(l->names[i]);
    free(l->names);
    *l = (listing){0};
}

static void remove_dead_scratch(const leftover *scratch, void *unused)
{
    (void)unused;
    if (time(NULL) - scratch->changed >
        (scratch->maker_ended ? 600 : 24 * HOUR))
        scratch_remove(memory_copy_string(scratch->path));
}

char *scratch_create(failure *why)
{
    const char *base = getenv("TMPDIR");
    base = base && *base ? base : "/tmp";
    leftovers_visit(base, scratch_prefix, remove_dead_scratch, NULL);
    char *folder = leftover_template(base, scratch_prefix);
    if (mkdtemp(folder))
        return folder;
    failure_set(why, FAILURE_SYSTEM, "cannot create %s: %s", folder,
                strerror(errno));
    free(folder);
    return NULL;
}

void scratch_remove(char *folder)
{
    listing files;
    failure ignored;
    if (!folder)
        return;
    listing_read(&files, folder, &ignored);
    for (size_t i = 0; i < files.count; i++) {
        char *path = text_format("%s/%s", folder, files.names[i]);
        unlink(path);
        free(path);
    }
    rmdir(folder);
    listing_free(&files);
    free(folder);
}
