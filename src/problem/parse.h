/* A problem as it was typed, on a command line or in a lab file. */
#ifndef PROBLEM_PARSE_H
#define PROBLEM_PARSE_H

#include "fluids/catalogue.h"
#include "problem/inputs.h"
#include "problem/problem.h"

const eos_model *problem_default_model(void);

/* `notes`, if not NULL, gains the sources of any published k_ij, and a line if
 * the amounts needed normalising. A state given by other values than T and P is
 * only read: see problem_resolve. */
bool problem_parse(const problem_inputs *s, const catalogue *fluids, problem *p,
                   text *notes, failure *why);

/* Read a value, and check that it is in the library's range. */
bool problem_parse_T(const char *what, const char *typed, double *T,
                     failure *why);
bool problem_parse_P(const char *what, const char *typed, double *P,
                     failure *why);

/* Cuts the next name=value off a list, in place; false at the end. The value
 * may have a decimal comma, and is NULL if there is no "=". */
bool problem_next_pair(char **list, char **name, char **value);

#endif
