/* The full-screen program. */
#ifndef TUI_TUI_H
#define TUI_TUI_H

#include "fluids/catalogue.h"
#include "problem/problem.h"

/* The problem must have T and P. Returns when the user quits. */
bool tui_run(problem *p, const catalogue *fluids, const char *work_path,
             const char *labs_folder, failure *why);

#endif
