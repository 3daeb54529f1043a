/* For the terminal book, which shows a command in place of a figure. */
#ifndef WEAVE_VALUES_PLOT_COMMAND_H
#define WEAVE_VALUES_PLOT_COMMAND_H

#include "weave/values/writer.h"

/* Records the `eoslab plot` command that draws the figure `name`. */
void put_plot_command(writer *w, const char *name, const char *kind,
                      const plot_request *r);

#endif
