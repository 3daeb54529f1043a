/* The functions of one argument that no equation of the book uses, but that a
 * student may type: cos and acos solve a cubic, for instance. */
#ifndef FORMULA_FUNCTIONS_H
#define FORMULA_FUNCTIONS_H

/* The slot for a NODE_FUNCTION, or -1. */
int function_named(const char *name);
const char *function_name(int slot);
double function_value(int slot, double x);

#endif
