/* The line that a name on a page means. */
#ifndef WORKING_NAMES_H
#define WORKING_NAMES_H

#include "sheet/meanings.h"

typedef struct page_name {
    const sheet_line *line; /* or NULL */
    bool has_phase;         /* the name itself says which */
    bool is_per_kelvin;     /* da/dT, where the line is T da/dT */
    bool is_loose;          /* it is as often the name of something else */
    const meaning *told;    /* by --means; or NULL */
} page_name;

page_name page_name_of(sheet *s, const meanings *told, const char *name);

#endif
