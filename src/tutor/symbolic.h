/* An answer in symbols, such as -a/V. Its symbols are the names of a sheet's
 * lines, so it has a value at any state that has those lines. */
#ifndef TUTOR_SYMBOLIC_H
#define TUTOR_SYMBOLIC_H

#include "formula/typed.h"
#include "sheet/sheet.h"

enum { MOST_SYMBOLS = 32 };

typedef struct symbolic {
    formula tree; /* a symbol's slot is its place in `name` */
    char name[MOST_SYMBOLS][32];
    int count;
    const char *phase; /* "_liquid" or "_vapour", for a bare V or Z; or "" */
    const char *a;     /* the line that a stands for */
    bool means_feed;   /* x_1 and y_1 stand for z_1 */
} symbolic;

/* As a formula for that line. RT and the like are products. After a failure,
 * `count` says how many names were known. */
bool symbolic_read(symbolic *f, const sheet_line *line, const char *typed,
                   failure *why);

/* The line that a name means where no value can help to tell: H is the
 * departure. NULL if there is none. */
const sheet_line *symbolic_line_named(sheet *s, const char *name);
/* What the name stands for in the formula; NULL if the sheet lacks it. */
const sheet_line *symbolic_line(const symbolic *f, sheet *s, const char *name);
/* The symbols' values in SI, by slot. False if one has none at this state. */
bool symbolic_values(const symbolic *f, sheet *s, double values[MOST_SYMBOLS]);

#endif
