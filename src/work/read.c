#include "work/read.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "support/words.h"
#include "work/filetype.h"
#include "work/internal.h"

/* "lab 01-parameters", or "lab 1". */
static bool names_lab(const char *heading, const char *lab)
{
    if (!string_starts_with(heading, "lab "))
        return false;
    const char *name = heading + strlen("lab ");
    bool by_number = lab && *name && !name[strspn(name, "0123456789")] &&
                     lab[strspn(lab, "0123456789")] == '-' &&
                     strtoul(name, NULL, 10) == strtoul(lab, NULL, 10);
    return !lab || by_number || strcasecmp(name, lab) == 0;
}

bool work_opens_lab(const keyfile_entry *e, const char *lab)
{
    return !e->key && names_lab(e->value, lab);
}

bool work_opens_earlier(const keyfile_entry *e, const char *lab)
{
    return !e->key && string_starts_with(e->value, "earlier ") &&
           names_lab(e->value + strlen("earlier "), lab);
}

bool work_was_reset(const work *w, const char *lab)
{
    for (size_t k = 0; k < w->count; k++)
        if (work_opens_earlier(&w->entries[k], lab))
            return true;
    return false;
}

const keyfile_entry *work_section(const work *w, const char *lab, size_t *count)
{
    size_t first = 0;
    *count = 0;
    while (lab && first < w->count && !work_opens_lab(&w->entries[first], lab))
        first++;
    if (first == w->count)
        return NULL;
    first += lab != NULL;
    while (first + *count < w->count && w->entries[first + *count].key)
        ++*count;
    return &w->entries[first];
}

const keyfile_entry *work_find(const work *w, const char *lab, const char *key,
                               size_t index)
{
    size_t count;
    const keyfile_entry *entries = work_section(w, lab, &count);
    for (size_t i = 0; i < count; i++)
        if (strcmp(entries[i].key, key) == 0 && index-- == 0)
            return &entries[i];
    return NULL;
}

const char *work_value(const work *w, const char *lab, const char *key)
{
    size_t count;
    const keyfile_entry *entries = work_section(w, lab, &count);
    for (size_t i = 0; i < count; i++)
        if (*entries[i].value && strcmp(entries[i].key, key) == 0)
            return entries[i].value;
    return "";
}

const char *work_tried(const work *w, const char *lab, const char *question,
                       size_t index)
{
    char *key = text_format("%s tried", question);
    const keyfile_entry *e = work_find(w, lab, key, index);
    free(key);
    return e ? e->value : NULL;
}

static bool looks_like_work(const work *w)
{
    for (size_t i = 0; i < w->count; i++)
        if (work_opens_lab(&w->entries[i], NULL))
            return true;
    return work_find(w, NULL, "id", 0) && work_find(w, NULL, "variant", 0);
}

static bool read_work(work *w, lines *in, bool handed_in, failure *why)
{
    bool ok = keyfile_read(w, in, false, why);
    work_parse(w);
    const keyfile_entry *version = work_find(w, NULL, "eoslab-work", 0);
    if (version && strtol(version->value, NULL, 10) > 1)
        return keyfile_error(
            w, version->line, why,
            "this file is in format %.20s, and needs a newer eoslab",
            version->value);
    if (ok && !version && w->line_count && !(handed_in && looks_like_work(w)))
        return keyfile_error(
            w, 0, why,
            "this is not a work file: the line `eoslab-work = 1` is missing");
    return ok;
}

bool work_read(work *w, lines *in, failure *why)
{
    return read_work(w, in, false, why);
}

bool work_read_handed_in(work *w, lines *in, failure *why)
{
    in->forgiving = true;
    return read_work(w, in, true, why);
}

bool work_load(work *w, const char *path, failure *why)
{
    lines in;
    *w = (work){0};
    if (access(path, F_OK) != 0 && errno == ENOENT)
        return true;
    filetype kind = filetype_of(path);
    if (kind)
        return failure_set(
            why, FAILURE_BAD_INPUT, "%s is %s; save it as plain text%s", path,
            filetype_name(kind),
            kind == FILE_RTF ? " (in TextEdit: Format, Make Plain Text)" : "");
    return lines_open(&in, path, why) && work_read(w, &in, why);
}

assignment *work_assignment(const lab *l, const work *w, notation n,
                            failure *why)
{
    return assignment_open(l,
                           &(student_identity){work_value(w, NULL, "id"),
                                               work_value(w, NULL, "course")},
                           n, why);
}
