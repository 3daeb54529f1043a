/* Everything that the book's text asks for. */
#include "weave/values/writer.h"

void write_all_but_the_fluid(writer *w, const char *data_path)
{
    put_words(w, "version", PACKAGE_VERSION);
    write_mixture(w);
    write_fluid_list(w);
    write_real_fluids(w);
    write_pair(w);
    write_diagrams(w, data_path);
    write_tanks(w);
    write_processes(w);
    write_scores(w);
    write_requests(w);
}

void write_book(writer *w, problem *p, const char *data_path)
{
    write_pure_fluid(w, p);
    write_all_but_the_fluid(w, data_path);
}
