/* Writes values.tex and the figures. Any failure ends the program. */
#ifndef WEAVE_VALUES_WRITER_H
#define WEAVE_VALUES_WRITER_H

#include "plot/kinds/kinds.h"
#include "problem/parse.h"
#include "walk/walk.h"

typedef struct writer {
    const char *folder;
    bool without_figures;  /* then gnuplot is not needed */
    catalogue fluids;      /* the instructor's */
    const char *mix, *kij; /* the instructor's, as typed; or NULL */
    text tex;
    text overlay; /* gnuplot's labels and arrows for the next figure */
    size_t rows;  /* of the table being written */
    failure why;
} writer;

void writer_require(writer *w, bool ok);
void writer_require_ok(writer *w, eos_status status);
/* For what the text says of a fixed example, in words and not in figures. */
void writer_require_true(writer *w, bool holds, const char *what_the_text_says);

/* The caller frees both. An example is of the built-in fluids, whatever the
 * instructor's table says. */
problem *writer_problem(writer *w, problem_inputs typed);
problem *writer_example(writer *w, problem_inputs typed);

/* For \val{name} and \qty{name}. */
void put_words(writer *w, const char *name, const char *utf8);
void put_value(writer *w, const char *name, double si, dimension d);
void put_figures(writer *w, const char *name, double value, int figures);
/* Under any other kind of name. */
void put_quantity(writer *w, const char *kind, const char *name, double si,
                  dimension d);
/* For \when{name}. */
void put_fact(writer *w, const char *name, bool holds);

/* Every line of the worksheet, and its working, each name after the prefix. */
void put_walk(writer *w, const char *prefix, const problem *p);

/* A table is built a cell at a time. Its headings are LaTeX. */
void put_table_start(writer *w, const char *name, const char *columns,
                     const char *headings);
void put_label(writer *w, const char *utf8);
void put_cell(writer *w, double value, int figures); /* NaN is a dash */
void put_table_end(writer *w);

/* A figure is a plot of the kit's or a blank one, with any series, words and
 * arrows added. The words go to gnuplot as they are, so are never a user's. */
plot figure_of_kind(writer *w, const char *name, const char *kind,
                    plot_request r);
plot figure_blank(axis x, axis y);
void figure_words(writer *w, double x, double y, const char *align,
                  const char *words);
void figure_arrow(writer *w, double x0, double y0, double x1, double y1);
void figure_line(plot *p, series_style style, int colour, const double ends[4]);
void put_plot(writer *w, const char *name, plot *p); /* and frees it */
void put_figure(writer *w, const char *name, const char *kind, plot_request r);

/* Everything, into w->tex, for the pure fluid p, which it changes. */
void values_write_book(writer *w, problem *p, const char *data_path);
void values_write_all_but_the_fluid(writer *w, const char *data_path);

/* What follows the instructor's choices. */
void values_write_pure_fluid(writer *w, problem *p);
void values_write_by_hand(writer *w, const problem *trial,
                          const eos_saturation *sat);
void values_write_saturation_figures(writer *w, const problem *p);
void values_write_slips(writer *w, const problem *p);
void values_write_mixture(writer *w);
void values_write_fluid_list(writer *w);

/* What is the same in every copy. */
void values_write_real_fluids(writer *w);
void values_write_pair(writer *w);
void values_write_diagrams(writer *w, const char *data_path);
void values_write_tanks(writer *w);
void values_write_processes(writer *w);
void values_write_scores(writer *w);
void values_write_requests(writer *w);

#endif
