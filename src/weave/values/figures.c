/* The book's figures: plots, with words and arrows drawn over them. */
#include <stdlib.h>

#include "plot/gnuplot.h"
#include "weave/values/plot_command.h"

plot figure_of_kind(writer *w, const char *name, const char *kind,
                    plot_request r)
{
    plot figure = {0};
    put_plot_command(w, name, kind, &r);
    writer_require(w,
                   w->without_figures || plot_make(&figure, kind, &r, &w->why));
    return figure;
}

plot figure_blank(axis x, axis y)
{
    return (plot){.x = x, .y = y};
}

void figure_words(writer *w, double x, double y, const char *align,
                  const char *words)
{
    text_addf(&w->overlay, "set label '%s' at %.9g,%.9g %s  front\n", words, x,
              y, align);
}

void figure_arrow(writer *w, double x0, double y0, double x1, double y1)
{
    text_addf(&w->overlay,
              "set arrow from %.9g,%.9g to %.9g,%.9g filled size screen "
              "0.018,18 fixed lw 1.2 front\n",
              x0, y0, x1, y1);
}

void figure_line(plot *p, series_style style, int colour, const double ends[4])
{
    series *line = plot_add(p, style, colour, "%s", "");
    series_add(line, ends[0], ends[1]);
    series_add(line, ends[2], ends[3]);
}

void put_plot(writer *w, const char *name, plot *p)
{
    if (!w->without_figures) {
        char *path = text_format("%s/%s.pdf", w->folder, name);
        plot_fit(p);
        writer_require(
            w, plot_save_figure(p, text_string(&w->overlay), path, &w->why));
        free(path);
    }
    text_free(&w->overlay);
    plot_free(p);
}

void put_figure(writer *w, const char *name, const char *kind, plot_request r)
{
    plot figure = figure_of_kind(w, name, kind, r);
    put_plot(w, name, &figure);
}
