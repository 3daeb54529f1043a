/* Warnings that go with a result. Each is added as one line. */
#ifndef PROBLEM_WARNINGS_H
#define PROBLEM_WARNINGS_H

#include "problem/problem.h"

/* Whether the model's caveat applies: the user has not supplied the values. */
bool problem_uses_kits_parameters(const problem *p);

/* What is true of the model and the fluids at any state. */
void warnings_on_model(const problem *p, text *out);

/* `bare`: T was typed with no unit, so Celsius may have been meant. */
void warnings_on_temperature(const problem *p, double T, bool bare, text *out);
/* Where Cp had to be guessed, between two temperatures. */
void warnings_on_cp(const problem *p, double T1, double T2, text *out);

/* What calls for a warning once the problem is solved: a T that was found, the
 * outlet's T2 (0 if there is no outlet), and any Cp that they rest on. */
void warnings_on_solution(const problem *p, double T2, text *out);

#endif
