/* The plots that the kit can draw of a problem. */
#ifndef PLOT_KINDS_KINDS_H
#define PLOT_KINDS_KINDS_H

#include "fluids/measurements.h"
#include "plot/units.h"
#include "problem/problem.h"

typedef struct process_path {
    eos_stream inlet, outlet;
    device device;
} process_path;

enum { MOST_ISOTHERMS = 20 };

typedef struct plot_request {
    const problem *problem; /* with T and P, which most plots mark */
    bool marks_state;
    bool marks_T;    /* T was given, so it is shown even with no P */
    bool holds_P;    /* for the y-x diagram, which otherwise holds T */
    double from, to; /* a range of T, or 0 for the plot's own */
    int count;       /* of curves, or 0 */
    /* The charts draw the path through the problem's device. A path given here
     * is drawn instead. */
    const process_path *path;
} plot_request;

typedef bool plot_maker(plot *p, const plot_request *r, failure *why);

typedef enum plot_subject {
    OF_PURE,
    OF_BINARY,
    OF_MIXTURE,
    OF_ANY
} plot_subject;

/* What a plot makes of the problem's T and P. */
typedef enum plot_state {
    STATE_MARKED, /* the two together are a point on it */
    STATE_NONE,
    STATE_T,       /* it has a use for T only */
    STATE_T_FIRST, /* for T, and with it for P */
    STATE_EITHER,  /* for T; without it, for P */
    STATE_BOTH     /* for each, even alone */
} plot_state;

typedef struct plot_kind {
    const char *name, *summary;
    plot_subject subject;
    plot_state state;
    bool draws_path, has_energies, has_every_model;
    bool takes_from, takes_to; /* those of a plot_request, for a pure fluid */
    int most_curves;           /* the largest `count` that it takes */
    plot_maker *make;
} plot_kind;

const plot_kind *plot_kinds(size_t *count);
/* NULL if there is none of that name. */
const plot_kind *plot_kind_named(const char *name);
bool plot_kind_suits(const plot_kind *kind, const problem *p);

/* Call plot_free whether or not it succeeds. */
bool plot_make(plot *p, const char *kind, const plot_request *r, failure *why);

/* Measurements, with the model before and after its k_ij was fitted. */
void plot_fitted(plot *p, const eos_system *before, const eos_system *after,
                 const measurements *m);

/* For the files of plot/. */
plot_maker plot_isotherms, plot_isotherm, plot_areas, plot_cubic;
plot_maker plot_alpha, plot_attraction, plot_z, plot_mu, plot_phi;
plot_maker plot_dome, plot_domes, plot_lnp;
plot_maker plot_ph, plot_ts, plot_pt, plot_inversion;
plot_maker plot_envelope, plot_pxy, plot_txy, plot_yx, plot_tangent;
/* The state that is marked, with its H and S. */
bool plot_request_stream(const plot_request *r, eos_stream *stream,
                         failure *why);
double plot_bar(double pascals);
double plot_litres(double cubic_metres);
void plot_begin(plot *p, const plot_request *r, const char *what, plotted on_y,
                plotted on_x);

#endif
