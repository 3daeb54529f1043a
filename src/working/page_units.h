/* The units of a page's bare numbers, which have to be told from their sizes.
 */
#ifndef WORKING_PAGE_UNITS_H
#define WORKING_PAGE_UNITS_H

#include <stdbool.h>

#include "units/unit.h"

/* A system of units, by the sizes in SI of three of them. */
typedef struct page_system {
    double T, P, V;
} page_system;

/* 1 for a dimension that is not made of those. */
double page_system_unit(page_system system, dimension d);

/* A dimension's unit in each system that a page might use, apart from powers of
 * ten. */
typedef struct unit_family {
    double log_size[12];
    int count;
} unit_family;

typedef struct page_units {
    unit_family of[DIMENSION_COUNT], of_b;
} page_units;

/* M is 0 if values cannot be per mass. */
void page_units_open(page_units *u, double M);

/* Only SI and that system, for a page that is known to use it. */
void page_units_narrow(page_units *u, page_system system, double R, double M);

/* The size of the unit in which the value comes nearest to `si`. */
double page_unit_nearest(const page_units *u, dimension d, bool is_b,
                         double value, double si);

#endif
