/* book-values FOLDER DATA FLUID T P: computes the book's numbers, tables and
 * figures. T and P may be empty. */
#include <stdlib.h>

#include "book/writer.h"
#include "support/file.h"

int main(int argc, char **argv)
{
    if (argc != 6) {
        fputs("usage: book-values FOLDER DATA FLUID T P\n", stderr);
        return FAILURE_BAD_INPUT;
    }
    writer w = {.folder = argv[1]};
    catalogue_init(&w.fluids);
    problem *p = book_problem(&w, (setup){.fluid = argv[3],
                                          .T = *argv[4] ? argv[4] : NULL,
                                          .P = *argv[5] ? argv[5] : NULL});
    put_words(&w, "version", PACKAGE_VERSION);
    write_pure_fluid(&w, p);
    write_mixture(&w);
    write_fit(&w, argv[2]);
    write_processes(&w);
    write_states(&w);
    write_scores(&w);

    char *path = text_format("%s/values.tex", w.folder);
    require(&w, file_replace(path, w.tex.bytes, w.tex.length, &w.why));
    free(path);
    free(p);
    text_free(&w.tex);
    catalogue_free(&w.fluids);
    return 0;
}
