/* Plots are made in the usual units, and then put into the chosen ones. */
#ifndef PLOT_UNITS_H
#define PLOT_UNITS_H

#include "plot/plot.h"

extern const plotted plotted_T, plotted_P, plotted_V;
plotted plotted_as(const char *symbol, dimension d);

/* Says what is on the axes, and labels them. */
void plot_set_quantities(plot *p, plotted on_y, plotted on_x);

/* M is the molar mass of what is drawn, or 0. */
void plot_convert(plot *p, double M);

/* Temperatures that are round in the unit shown: a step of at least this many
 * kelvin, and the place of T among such steps, with the reverse. */
double plot_temperature_step(double least);
double plot_temperature_place(double T, double step);
double plot_temperature_at(double place, double step);

#endif
