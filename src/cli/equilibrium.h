/* What `state` and `flash` both say of the fluid as a whole. */
#ifndef CLI_EQUILIBRIUM_H
#define CLI_EQUILIBRIUM_H

#include "cli/calculation.h"

/* Finds a->stream, and adds the notes that it calls for. */
bool equilibrium_find(problem *p, calculated *a, failure *why);
/* On what the further properties of --all lack, or had to guess. */
void equilibrium_note_for_all(const problem *p, calculated *a);

bool equilibrium_is_two_liquids(const eos_flash *f);
/* What was not given, of T, P and the amounts. */
void print_unknowns(const problem *p, const calculated *a);
void print_equilibrium(const problem *p, const calculated *a);
void json_set_whole(json_t *object, const problem *p, const eos_stream *s);
/* The same, with its phases. */
void json_set_equilibrium(json_t *object, const problem *p,
                          const eos_stream *s);
/* `own` comes from problem_one_phase. */
void json_set_one_phase(json_t *object, eos_given own);
/* Headed so as not to be taken for the columns of a phase. */
void cells_whole(cells *row, const problem *p, const eos_stream *s,
                 eos_given own);

#endif
