/* The two phases that a binary can have at one T and P, whatever its feed. */
#ifndef PROBLEM_TIE_LINES_H
#define PROBLEM_TIE_LINES_H

#include "eoslab.h"

/* An azeotrope gives two, and a pair of liquids one more. */
enum { MOST_TIE_LINES = 4 };

/* Each is the flash of a feed that splits, and they are in order of
 * composition. Returns how many were found. */
size_t tie_lines_find(const eos_system *binary, double T, double P,
                      eos_flash ties[MOST_TIE_LINES]);

#endif
