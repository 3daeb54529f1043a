/* All the ways to write a line's name. `check`, a table's headings, labs and
 * work files all go by these. */
#ifndef SHEET_SPELLINGS_H
#define SHEET_SPELLINGS_H

#include "sheet/sheet.h"

/* "Z_liquid|Z_liq|Z_l|liquid Z|...": its own name, then the others. The caller
 * frees it. */
char *line_spellings(const sheet_line *line);

/* For the vapour's line of a pure fluid, the same with no phase:
 * "Z|Z_factor|...". NULL for any other line. */
char *line_spellings_without_phase(const sheet_line *line);

/* How well a name fits one of them. Spaces, - and _ make no difference. */
typedef enum name_fit { NO_FIT, FITS_IN_OTHER_CASE, FITS } name_fit;
name_fit spellings_fit(const char *spellings, const char *name);

/* ln_phi_2, for ln_phi_liquid_2. The caller frees it. */
char *line_name_without_phase(const sheet_line *line);

#endif
