/* Everything that the book's text asks for. */
#include "weave/values/writer.h"

void values_write_all_but_the_fluid(writer *w, const char *data_path)
{
    put_words(w, "version", PACKAGE_VERSION);
    values_write_mixture(w);
    values_write_fluid_list(w);
    values_write_real_fluids(w);
    values_write_pair(w);
    values_write_diagrams(w, data_path);
    values_write_tanks(w);
    values_write_processes(w);
    values_write_scores(w);
    values_write_requests(w);
}

void values_write_book(writer *w, problem *p, const char *data_path)
{
    values_write_pure_fluid(w, p);
    values_write_all_but_the_fluid(w, data_path);
}
