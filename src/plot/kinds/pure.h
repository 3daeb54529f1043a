/* What the plots of a pure fluid share. */
#ifndef PLOT_KINDS_PURE_H
#define PLOT_KINDS_PURE_H

#include "plot/kinds/kinds.h"

/* Temperatures up to Tc, closest together there; i is 0 to DOME_SAMPLES. */
enum { DOME_SAMPLES = 80 };
double plot_dome_temperature(double from, double Tc, int i);
/* The T at which a dome begins: where Psat is a few per cent of Pc. */
bool plot_dome_foot(const plot_request *r, double *T, failure *why);
/* P against V from left to right: one side of the dome, or both. */
void series_add_branch(series *s, const eos_system *system, double from,
                       bool liquid);
void series_add_dome(series *s, const eos_system *system, double from);

/* The mark of a root, and that of a fluid's k-th root of `count` at P. */
series *plot_add_phase(plot *p, eos_label label, const char *suffix);
series *plot_add_root(plot *p, const eos_mixture *fluid, double P,
                      const double *Z, size_t k, size_t count);

/* plot_begin, with " at T" after `what`. */
void plot_begin_at_T(plot *p, const plot_request *r, const char *what,
                     plotted on_y, plotted on_x);

/* Whether the request says anything of its isotherms' range or number. */
bool plot_has_range(const plot_request *r);
bool plot_check_isotherms(const plot_request *r, failure *why);
/* Fills T evenly, and returns how many. The range and the count given here
 * serve where the request has none. */
int plot_spread_temperatures(const plot_request *r, double from, double to,
                             int count, double *T);

#endif
