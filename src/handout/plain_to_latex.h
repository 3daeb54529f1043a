/* A lab's plain text for LaTeX, with its symbols set as mathematics: Tc, a_c,
 * ln φ, H − H*. The lab needs no markup, and nothing in it is a command. */
#ifndef HANDOUT_PLAIN_TO_LATEX_H
#define HANDOUT_PLAIN_TO_LATEX_H

#include "support/text.h"

void plain_to_latex(text *tex, const char *utf8);
/* The same where a lone a or A is sure to be a symbol. */
void plain_to_latex_symbols(text *tex, const char *utf8);

#endif
