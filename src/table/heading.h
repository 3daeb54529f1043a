/* Which column a table's heading names, and in what unit. */
#ifndef TABLE_HEADING_H
#define TABLE_HEADING_H

#include "units/quantity.h"

typedef struct column {
    /* "Tc|critical temperature": the first is for messages. */
    const char *names;
    dimension dimension;
    bool required, is_text;
} column;

typedef struct heading {
    int column;       /* -1 if it is none of ours */
    const unit *unit; /* NULL if it gives a unit that we do not know */
    bool bare;        /* it gives none, so `unit` is the usual one */
    bool loose;       /* it gives way to a plainer heading for the column */
} heading;

/* Understands Tc, TC (K), Tc/°C, Tc_K, Tc [K], "Tc, K" and "Tc in K";
 * and, loosely, "Critical temperature, Tc (K)", x₁ᵃ and "Total pressure".
 * Case matters only between names that differ in nothing else: a and A.
 * Neighbouring columns may share one `names`: the unit then chooses. */
heading heading_of(const char *cell, const column *columns, size_t count);

/* Without footnote marks, subscripts or TeX; the caller frees it. */
char *heading_plainly(const char *cell);
/* The bytes of the *, † or raised letter that starts the string; or 0. */
size_t heading_footnote_length(const char *s);
bool heading_is_time_unit(const char *s);

#endif
