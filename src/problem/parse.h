/* A problem as it was typed, on a command line or in a lab file. */
#ifndef PROBLEM_PARSE_H
#define PROBLEM_PARSE_H

#include "fluids/catalogue.h"
#include "problem/problem.h"

/* Any field may be NULL. Lists are separated by commas or semicolons. */
typedef struct problem_inputs {
    const char *eos, *fluid, *Tc, *Pc, *omega, *Vc;
    const char *mix;        /* methane=0.7,ethane=0.3, or methane,ethane */
    const char *kij, *beta; /* methane:ethane=0.01,...; kij: or published */
    const char *T, *P, *P2;
    /* In a mixture, these and Tc to Vc are lists: methane=190.4;ethane=305 */
    const char *a, *b, *M, *cp;
    const char *m; /* another formula for m: graboski */
    bool by_mass;  /* the amounts in `mix` are masses */
    const char *V, *rho, *quality, *H, *S, *U;
    const char *mass, *moles, *volume, *flow, *T2, *V2, *efficiency;
    const char *device; /* valve, compressor, turbine, piston or change */
} problem_inputs;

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
