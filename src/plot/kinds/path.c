#include "plot/kinds/path.h"

#include "problem/solve.h"

enum { SAMPLES = 40 };

static eos_status outlet_at(const problem *q, const eos_stream *inlet, double P,
                            double efficiency, eos_stream *out)
{
    return efficiency == 0
               ? eos_throttle(&q->system, q->z, inlet, P, out)
               : eos_compress(&q->system, q->z, inlet, P, efficiency, out);
}

void path_find(plot *p, const plot_request *r, process_path *path)
{
    const problem *q = r->problem;
    *path = r->path ? *r->path : (process_path){0};
    device d = problem_device(q);
    failure why;
    if (r->path || !r->marks_state || d == DEVICE_NONE)
        return;
    if (d != DEVICE_VALVE)
        path->efficiency =
            q->given.has[DATUM_EFFICIENCY] ? q->given.si[DATUM_EFFICIENCY] : 1;
    if (!failure_unless_ok(&why, plot_request_stream(r, &path->inlet)) ||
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
        if (outlet_at(q, &path->inlet,
                      axis_value(&pressures, (double)i / SAMPLES), efficiency,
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
    const char *name = path->efficiency == 0                ? "valve"
                       : problem_device(q) == DEVICE_PISTON ? "piston"
                       : path->outlet.P > path->inlet.P     ? "compressor"
                                                            : "turbine";
    if (path->efficiency != 0 && path->efficiency != 1)
        add_outlets(plot_add(p, STYLE_DASHED, PATH_COLOUR, "isentropic"), q,
                    path, 1, pen);
    add_outlets(plot_add(p, STYLE_BOLD, PATH_COLOUR, "%s", name), q, path,
                path->efficiency, pen);
    mark_end(p, STYLE_MARK, "inlet", &path->inlet, pen);
    mark_end(p, STYLE_POINTS, "outlet", &path->outlet, pen);
    if (path->efficiency != 1)
        text_addf(&p->caption,
                  "%sOnly the ends of the %s's path are states of equilibrium.",
                  p->caption.length ? " " : "", name);
}
