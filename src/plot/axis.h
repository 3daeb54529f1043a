/* An axis: its range, its ticks, and where a value falls on it. */
#ifndef PLOT_AXIS_H
#define PLOT_AXIS_H

#include <stdbool.h>
#include <stddef.h>

#include "support/number.h"

typedef struct axis {
    char label[96];
    double low, high;
    bool logarithmic;
} axis;

/* Sets the range to hold these values, with a margin. */
void axis_enclose(axis *a, double low, double high);

/* 0 at the low end and 1 at the high; and the reverse. */
double axis_fraction(const axis *a, double value);
double axis_value(const axis *a, double fraction);

/* The nearest of so many dots, the first and last being at the ends. */
int axis_dot(const axis *a, double value, int dots);

enum { MOST_TICKS = 16 };
/* About `most` round values within the range, ascending; never fewer than two.
 */
size_t axis_ticks(const axis *a, size_t most, double ticks[MOST_TICKS]);
/* With figures enough to tell it from its neighbours. */
number axis_tick_label(const axis *a, double tick);

/* What follows the label wherever the axis is drawn: ", log scale" or "". */
const char *axis_scale(const axis *a);

/* The least of 1, 2, 5, 10, 20, ... that is not below the value. */
double axis_round_step(double value);

#endif
