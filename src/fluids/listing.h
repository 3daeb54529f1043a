/* A list of fluids and their constants, a line each. */
#ifndef FLUIDS_LISTING_H
#define FLUIDS_LISTING_H

#include "fluid.h"
#include "units/headings.h"

/* The last column, Vc, may be left out. */
enum { LISTING_COLUMNS = 6 };
extern const column_heading listing_columns[LISTING_COLUMNS];

/* The caller frees it. */
char *listing_row(const eos_fluid *f, bool with_Vc);

#endif
