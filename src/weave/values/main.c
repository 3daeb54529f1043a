/* book-values FOLDER DATA FLUID T P [MIX=... KIJ=... FLUIDS=FILE FIGURES=no]:
 * computes the book's numbers, tables and figures. All but the first two may
 * be empty. */
#include <stdlib.h>
#include <string.h>

#include "fluids/user_table.h"
#include "support/file.h"
#include "support/words.h"
#include "weave/values/writer.h"

static const char *unless_empty(const char *value)
{
    return *value ? value : NULL;
}

/* The value of NAME=VALUE among the later arguments, or NULL. */
static const char *choice(char *const *argv, const char *name)
{
    for (; *argv; argv++)
        if (string_starts_with(*argv, name))
            return unless_empty(*argv + strlen(name));
    return NULL;
}

int main(int argc, char **argv)
{
    if (argc < 6) {
        fputs("usage: book-values FOLDER DATA FLUID T P [MIX=... KIJ=... "
              "FLUIDS=FILE FIGURES=no]\n",
              stderr);
        return FAILURE_BAD_INPUT;
    }
    const char *table = choice(argv + 6, "FLUIDS=");
    writer w = {.folder = argv[1],
                .mix = choice(argv + 6, "MIX="),
                .kij = choice(argv + 6, "KIJ="),
                .without_figures = choice(argv + 6, "FIGURES=") != NULL};
    lines in;
    catalogue_init(&w.fluids);
    writer_require(&w, !table || (lines_open(&in, table, &w.why) &&
                                  user_table_read(&w.fluids, &in, &w.why)));
    problem *p =
        writer_problem(&w, (problem_inputs){.fluid = unless_empty(argv[3]),
                                            .T = unless_empty(argv[4]),
                                            .P = unless_empty(argv[5])});
    values_write_book(&w, p, argv[2]);

    char *path = text_format("%s/values.tex", w.folder);
    writer_require(&w, file_replace(path, w.tex.bytes, w.tex.length, &w.why));
    free(path);
    free(p);
    text_free(&w.tex);
    catalogue_free(&w.fluids);
    return 0;
}
