/* The worksheet: one problem as a list of named lines, each given, worked by a
 * formula, or solved for. The book says what the lines are (worksheet.nw and
 * questions.tex).
 *
 * A `row` is one quantity, such as ln φ. It has a `line` for each phase and
 * component that it applies to, such as ln_phi_liquid_2, and they all share the
 * row's formula. A row comes after all those that it uses.
 *
 *     sheet *s = sheet_open(&problem);
 *     const sheet_line *Z = sheet_find(s, "Z_vapour");
 *     double right = sheet_value(s, Z);
 *
 * attempt.h works a sheet again with something changed, slip.h lists the
 * changes that a student might make, and print.h prints lines. */
#ifndef SHEET_SHEET_H
#define SHEET_SHEET_H

#include <stdint.h>

#include "formula/formula.h"
#include "formula/symbols.h"
#include "sheet/book_equations.h"
#include "sheet/book_tables.h"
#include "sheet/problem_flags.h"
#include "units/quantity.h"

enum { MOST_ROWS = 256 };

typedef struct sheet_row {
    struct sheet *sheet;
    book_entry entry;
    symbol_key key;
    const value_kind *kind;
    const equation *equation; /* its own, or one about it; or NULL */
    /* A symbol's slot is a row. A row that is given or solved has its own
     * symbol as the root, and its solver's inputs as loose nodes. It does not
     * count as using those that are reworked. */
    formula *tree;
    bool is_polynomial; /* in Z, which has no slot */
    enum { NOT_CONSTANT, GAS_CONSTANT, OMEGA_CONSTANT } constant;
    bool uses_P; /* other than as a solver's unknown */
    bool in_SI;  /* it has amounts or energies: bar and litres are no help */
    short inputs[48];              /* the rows that it uses */
    uint64_t uses[MOST_ROWS / 64]; /* the same at any remove, and itself */
    int input_count;
    int index, phases, subscripts;
    size_t first, count; /* of its lines */
} sheet_row;

typedef struct sheet_line {
    char name[32]; /* "" for a minor line */
    dimension dimension;
    bool given;
    const sheet_row *row;
    place at;
    /* Filled in by sheet_value. */
    bool known;
    double value;
    const char *why_absent;
} sheet_line;

typedef struct sheet {
    const problem *problem;
    reference *reference;
    problem_flags is;
    /* Set it to disown the lines that depend on a T or P that nobody gave. */
    bool keeps_to_given;
    bool has_circles;       /* some row reworks one that stands below it */
    const sheet_row *T, *P; /* of the whole fluid, given or not */
    const char *why_alpha;  /* the model's, with LaTeX between dollar signs */
    sheet_row *rows[MOST_ROWS];
    int row_count;
    sheet_line *lines;
    size_t count;
    unsigned revision; /* counts calls of sheet_restate */
} sheet;

/* The problem must be settled (problem_settle), and must outlive the sheet. */
sheet *sheet_open(const problem *p);
void sheet_close(sheet *s);
/* Call after changing the T or P of a problem that gives both. Lines and slips
 * stay valid. */
void sheet_restate(sheet *s);

/* The right value, in SI; NaN if the line does not exist at this state. */
double sheet_value(sheet *s, const sheet_line *line);

/* A line that exists, or NULL. Case matters only where it tells two lines
 * apart, as in a and A; Z stands for the stable one of Z_liquid and Z_vapour;
 * and the other names of spellings.h serve too. */
const sheet_line *sheet_find(sheet *s, const char *name);
/* The same, saying why not. */
const sheet_line *sheet_require(sheet *s, const char *name, failure *why);
/* The same without those other names, where a lab may have its own use for
 * them. */
const sheet_line *sheet_find_by_own_name(sheet *s, const char *name);
/* R and molar_mass, whose lines have no names but in a lab's formulas. */
const sheet_line *sheet_constant_named(sheet *s, const char *name);
/* By its exact name, whether or not it exists at this state; or NULL. */
const sheet_line *sheet_line_named(const sheet *s, const char *name);

/* Labs of format 1 may use the names of lines that came later. This takes the
 * name from any such line. */
void sheet_yield_name(sheet *s, const char *name);

/* The row that a symbol in LaTeX stands for, or NULL. */
const sheet_row *sheet_row_of(const sheet *s, const char *symbol);
/* Whatever of the place does not apply to the row is ignored. */
const sheet_line *sheet_line_at(const sheet *s, const sheet_row *row, place at);
/* The line that a symbol stands for in the formula of a line at that place. */
const sheet_line *sheet_line_of(const sheet *s, const node *symbol, place at);

/* Sets marks[k] for the line itself and for each line k that it is worked
 * from, directly or not. */
void sheet_mark_upstream(const sheet *s, const sheet_line *line, bool *marks);
/* The same in a new array, for the caller to free. */
bool *sheet_upstream(const sheet_line *line);
/* How many named lines lie between each row and this one, which gets 0; -1 for
 * a row that it does not depend on. */
void sheet_row_distances(const sheet *s, const sheet_row *row,
                         int distance[MOST_ROWS]);

/* R or an Ω as books print them: 8.314, and 0.42748. */
double line_as_printed(const sheet_line *constant);

static inline size_t line_index(const sheet *s, const sheet_line *line)
{
    return (size_t)(line - s->lines);
}

static inline const sheet_line *row_first_line(const sheet_row *row)
{
    return &row->sheet->lines[row->first];
}

static inline bool row_uses(const sheet_row *row, const sheet_row *other)
{
    return row->uses[other->index / 64] >> other->index % 64 & 1;
}

/* Whether a row that is found by a search names a line to be matched, and not
 * just one that must come to 0. */
static inline bool row_has_target(const sheet_row *row)
{
    return symbol_list_next(symbol_list_next(row->entry.latex)) != NULL;
}

static inline bool row_is_minor(const sheet_row *row)
{
    return *row->entry.name == '(';
}

#endif
