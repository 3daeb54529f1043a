#include "grade/submissions.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "support/file.h"
#include "support/memory.h"
#include "work/filetype.h"
#include "work/rtf.h"

enum {
    MOST_FILES = 20000,
    DEEPEST = 12,
    MOST_RTF = 8 << 20,
    MOST_METADATA = 64 << 20
};

typedef struct search {
    submissions *out;
    const char *folder, *const *others;
    size_t other_count;
    failure *why;
} search;

const char *submission_id(const submission *f)
{
    return f->fault ? "" : work_value(&f->work, NULL, "id");
}

const char *submission_course(const submission *f)
{
    return work_value(&f->work, NULL, "course");
}

static bool read_rtf(submission *f, const char *path, failure *why)
{
    text rtf = {0}, plain = {0};
    lines in;
    bool ok = file_read(path, MOST_RTF, &rtf, why);
    rtf_to_text(text_string(&rtf), &plain);
    text_add(&plain, "\n");
    FILE *memory = ok ? fmemopen(plain.bytes, plain.length, "rb") : NULL;
    if (memory)
        lines_from_file(&in, memory, f->path);
    ok = memory && work_read_handed_in(&f->work, &in, why);
    text_free(&rtf);
    text_free(&plain);
    return ok;
}

static void load(submission *f, const char *path, const struct stat *status)
{
    failure why = {0};
    lines in;
    filetype kind = filetype_of(path);
    f->is_rtf = kind == FILE_RTF;
    if (!S_ISREG(status->st_mode)) {
        f->fault = text_format("damaged: %s is not a file", f->path);
    } else if (kind && !(f->is_rtf && read_rtf(f, path, &why))) {
        f->fault =
            text_format("not marked: %s is %s%s", f->path, filetype_name(kind),
                        f->is_rtf          ? " with no work in it"
                        : kind == FILE_ZIP ? "; unpack it"
                                           : ", not plain text");
        f->may_hold_work =
            !f->is_rtf && kind != FILE_PICTURE && kind != FILE_PDF;
    } else if (!kind) {
        bool opened = lines_open(&in, path, &why);
        in.name = f->path;
        if (!opened || !work_read_handed_in(&f->work, &in, &why))
            f->fault = text_format("damaged: %s", why.message);
        else if (!f->work.count)
            f->fault = text_format("damaged: %s is empty", f->path);
        f->may_hold_work =
            !opened || work_find(&f->work, NULL, "eoslab-work", 0);
    }
    if (f->fault)
        keyfile_free(&f->work);
}

/* What systems and editors leave beside the work. */
static bool is_litter(const char *name)
{
    static const char *const names[] = {"__MACOSX", "Thumbs.db", "desktop.ini",
                                        "index.html", gradescope_metadata};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcasecmp(name, names[i]) == 0)
            return true;
    return strncmp(name, "~$", 2) == 0 || strstr(name, ":Zone.Identifier");
}

static bool is_other(const search *s, const struct stat *status)
{
    struct stat other;
    for (size_t i = 0; i < s->other_count; i++)
        if (s->others[i] && stat(s->others[i], &other) == 0 &&
            other.st_dev == status->st_dev && other.st_ino == status->st_ino)
            return true;
    return false;
}

static bool add_file(search *s, const char *within, const char *path)
{
    struct stat status = {0};
    if (stat(path, &status) == 0 && is_other(s, &status))
        return true;
    if (s->out->count == MOST_FILES)
        return failure_set(s->why, FAILURE_BAD_INPUT, "%s holds over %d files",
                           s->folder, MOST_FILES);
    MEMORY_GROW(s->out->files, s->out->count);
    submission *f = &s->out->files[s->out->count++];
    *f = (submission){.path = memory_copy_string(within),
                      .from = sender_of(within),
                      .changed = status.st_mtime};
    load(f, path, &status);
    return true;
}

static void name_senders(const search *s, const char *folder, size_t first)
{
    char *path = text_format("%s/%s", folder, gradescope_metadata);
    text metadata = {0};
    struct stat status;
    if (stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
        file_read(path, MOST_METADATA, &metadata, &(failure){0}))
        for (size_t i = first; i < s->out->count; i++)
            if (s->out->files[i].from.platform == GRADESCOPE)
                sender_look_up(&s->out->files[i].from, text_string(&metadata));
    text_free(&metadata);
    free(path);
}

/* `within` is "" or ends in a slash. A link to a folder is not followed. */
static bool add_folder(search *s, const char *within, int depth)
{
    char *folder = text_format("%s%s%s", s->folder, *within ? "/" : "", within);
    size_t first = s->out->count;
    listing names;
    bool ok = listing_read(&names, folder, s->why);
    for (size_t i = 0; ok && i < names.count; i++) {
        struct stat status;
        if (is_litter(names.names[i]))
            continue;
        char *path = text_format("%s/%s", folder, names.names[i]);
        bool is_folder = depth < DEEPEST && lstat(path, &status) == 0 &&
                         S_ISDIR(status.st_mode);
        char *inner =
            text_format("%s%s%s", within, names.names[i], is_folder ? "/" : "");
        ok = is_folder ? add_folder(s, inner, depth + 1)
                       : add_file(s, inner, path);
        free(inner);
        free(path);
    }
    name_senders(s, folder, first);
    listing_free(&names);
    free(folder);
    return ok;
}

bool submissions_read(submissions *s, const char *folder,
                      const char *const *others, size_t other_count,
                      failure *why)
{
    filetype kind = filetype_of(folder);
    *s = (submissions){0};
    if (kind)
        return failure_set(why, FAILURE_BAD_INPUT, "%s is %s, not a folder%s",
                           folder, filetype_name(kind),
                           kind == FILE_ZIP ? "; unpack it first" : "");
    return add_folder(&(search){s, folder, others, other_count, why}, "", 0) &&
           (s->count || failure_set(why, FAILURE_BAD_INPUT,
                                    "%s holds no work files", folder));
}

void submissions_free(submissions *s)
{
    for (size_t i = 0; i < s->count; i++) {
        keyfile_free(&s->files[i].work);
        free(s->files[i].path);
        free(s->files[i].fault);
    }
    free(s->files);
    *s = (submissions){0};
}
