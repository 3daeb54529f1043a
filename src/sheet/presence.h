/* Which of a sheet's lines can be named, shown and asked for. A line may have a
 * value and still not belong to the problem. */
#ifndef SHEET_PRESENCE_H
#define SHEET_PRESENCE_H

#include "sheet/sheet.h"

bool sheet_has(sheet *s, const sheet_line *line);
/* Of a line that it does not have. */
const char *sheet_why_absent(sheet *s, const sheet_line *line);

bool line_depends_on_T(const sheet_line *line);
bool line_depends_on_P(const sheet_line *line);
/* On the ideal gas's Cp; and on the state that H and S count from. */
bool line_depends_on_Cp(const sheet_line *line);
bool line_depends_on_reference(const sheet_line *line);
/* "T", "P" or "T and P", if the line depends on one that nobody gave; or NULL.
 */
const char *line_lacks(const sheet_line *line);
/* The same, but NULL unless the sheet keeps to what is given. */
const char *sheet_lacks_for(const sheet *s, const sheet_line *line);

/* Whether it belongs to a mixture's liquid or vapour, and not to its feed. */
bool line_is_of_mixtures_phase(const sheet_line *line);

/* Whether it says how a mixture divides: x, y, K or β. */
bool line_is_of_split(const sheet_line *line);
/* Such as Tsat or T_bubble, whose search tries temperatures of its own. */
bool line_is_boiling_point(const sheet_line *line);

#endif
