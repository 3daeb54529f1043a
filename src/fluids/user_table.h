/* The user's own table of fluids. */
#ifndef FLUIDS_USER_TABLE_H
#define FLUIDS_USER_TABLE_H

#include "fluids/catalogue.h"
#include "support/lines.h"

/* Adds the table's fluids, and closes the reader. A row that names a built-in
 * fluid replaces the values that it gives, and keeps the rest. Rows passed
 * over, and doubts, are in c->notes. */
bool user_table_read(catalogue *c, const lines *in, failure *why);

#endif
