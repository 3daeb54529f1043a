/* What book-values wrote, as the book's text would find it. */
#ifndef TESTS_BOOK_COMPUTED_H
#define TESTS_BOOK_COMPUTED_H

#include "../testing.h"

#include <stdlib.h>
#include <string.h>

#include "weave/values/writer.h"
#include "support/memory.h"

typedef struct computed {
    char *tex;
    char **entry; /* "kind}{name}{latex}", sorted */
    size_t count;
} computed;

static inline int in_order(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static inline int begins_entry(const void *key, const void *entry)
{
    return strncmp(key, *(char *const *)entry, strlen(key));
}

static inline writer open_writer(void)
{
    writer w = {.without_figures = true};
    catalogue_init(&w.fluids);
    return w;
}

static inline computed close_writer(writer *w)
{
    static const char mark[] = "\\computed{";
    computed c = {.tex = text_take(&w->tex)};
    c.entry = memory_zeroed(strlen(c.tex) / sizeof mark + 1, sizeof *c.entry);
    for (char *s = c.tex; (s = strchr(s, '\\')); s++) {
        if (strncmp(s, mark, sizeof mark - 1) == 0) {
            *s = '\0';
            c.entry[c.count++] = s + sizeof mark - 1;
        }
    }
    qsort(c.entry, c.count, sizeof *c.entry, in_order);
    catalogue_free(&w->fluids);
    return c;
}

static inline void computed_free(computed *c)
{
    free(c->tex);
    free(c->entry);
}

/* Its LaTeX and the closing brace, or NULL. */
static inline const char *look_up(const computed *c, const char *kind,
                                  const char *name)
{
    char *key = text_format("%s}{%s}{", kind, name);
    char **found =
        bsearch(key, c->entry, c->count, sizeof *c->entry, begins_entry);
    const char *latex = found ? *found + strlen(key) : NULL;
    free(key);
    return latex;
}

/* The number that a reader sees. */
static inline double number_in(const char *latex)
{
    char *end = NULL;
    assert_non_null(latex);
    assert_true(latex && strncmp(latex, "\\ensuremath{", 12) == 0);
    double value = latex ? strtod(latex + 12, &end) : NAN;
    const char *power =
        end && strncmp(end + strspn(end, " {"), "\\times", 6) == 0
            ? strchr(end, '^')
            : NULL;
    return power ? value * pow(10, strtod(power + 2, NULL)) : value;
}

#endif
