#include "plot/kinds/path.h"

#include "problem/solve.h"

enum { SAMPLES = 40 };

void path_find(plot *p, const plot_request *r, process_path *path)
{
    const problem *q = r->problem;
    *path = r->path ? *r->path : (process_path){0};
    device d = problem_device(q);
    failure why;
    if (r->path || !r->marks_state || d == DEVICE_NONE)
        return;
    path->device = d;
    if (!plot_request_stream(r, &path->inlet, &why) ||
        !problem_outlet(q, d, &path->inlet, &path->outlet, &why)) {
        path->inlet.T = 0;
        plot_note(p, "the path is not drawn: %s", why.message);
    }
}

bool path_exists(const process_path *path)
{
    return path->inlet.T != 0;
}

/* The outlets that the same device would give at the pressures between. */
static void add_outlets(series *s, const problem *q, const process_path *path,
                        double efficiency, chart_pen *pen)
{
    axis pressures = {"", path->inlet.P, path->outlet.P, true};
    pen(s, &path->inlet);
    for (int i = 1; i <= SAMPLES; i++) {
        eos_stream at;
        double P = axis_value(&pressures, (double)i / SAMPLES);
        if (problem_outlet_at(q, path->device, efficiency, &path->inlet, P,
                              &at) == EOS_OK)
            pen(s, &at);
        else
            series_break(s);
    }
}

static void mark_end(plot *p, series_style style, const char *name,
                     const eos_stream *at, chart_pen *pen)
{
    series *mark = plot_add(p, style, 0, "%s", name);
    series_detail(mark, show_figures(at->T, TEMPERATURE, 5).text);
    pen(mark, at);
}

void path_draw(plot *p, const problem *q, const process_path *path,
               chart_pen *pen)
{
    double efficiency = givens_efficiency(&q->given);
    const char *name =
        device_noun(path->device, path->outlet.P <= path->inlet.P);
    if (efficiency != 1)
        add_outlets(plot_add(p, STYLE_DASHED, PATH_COLOUR, "isentropic"), q,
                    path, 1, pen);
    add_outlets(plot_add(p, STYLE_BOLD, PATH_COLOUR, "%s", name), q, path,
                efficiency, pen);
    mark_end(p, STYLE_MARK, "inlet", &path->inlet, pen);
    mark_end(p, STYLE_POINTS, "outlet", &path->outlet, pen);
    if (path->device == DEVICE_VALVE || efficiency != 1)
        text_addf(&p->caption,
                  "%sOnly the ends of the %s's path are states of equilibrium.",
                  p->caption.length ? " " : "", name);
}
