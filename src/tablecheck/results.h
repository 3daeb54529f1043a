/* A table of results from a student's own program or spreadsheet.
 *
 *     results_read     columns.c and read.c: the file, as numbers
 *     results_mark     compare.c: each against the worksheet
 *     results_review   review.h: what explains the wrong ones */
#ifndef TABLECHECK_RESULTS_H
#define TABLECHECK_RESULTS_H

#include <math.h>

#include "attempt/attempt.h"
#include "table/table.h"

/* What fixes a row. */
typedef enum results_layout {
    AT_T_AND_P,
    AT_SATURATION,   /* T alone */
    ON_ISOTHERM,     /* T and V; P is a result */
    AT_BUBBLE_POINT, /* a binary's x, and T or P; the other is a result */
    LAYOUT_COUNT
} results_layout;

typedef enum closeness {
    EXACT, /* but for rounding, and for R and the Ωs to their usual figures */
    CLOSE, /* within the tutor's tolerance */
    ROUGH, /* if T, P or V was printed rounded, or a search stopped early */
    WRONG
} closeness;

/* Why an entry that is not wrong cannot be called right. */
typedef enum entry_doubt {
    NO_DOUBT,
    TOO_FEW_FIGURES,
    MISSING /* it is blank, where the model has a value */
} entry_doubt;

typedef struct results_entry {
    double si; /* NaN if it is blank */
    bool is_complex, has_unit;
    double own_place; /* of its last figure, in SI, if its unit is not the
                         column's */
    /* Set by results_mark. */
    double right, slack[WRONG];
    closeness closeness;
    entry_doubt doubt;
    /* Set by own_values_follow: what the student's earlier columns give, and
     * how far their rounding can move that. */
    double follows, spread;
} results_entry;

/* Faults of a whole row, which no slip in a formula is asked to explain. */
typedef enum oddity {
    ORDINARY,
    SAME_ROOT,
    ABOVE_CRITICAL,
    COMPLEX_ROOT,
    UNSTABLE_ROOT
} oddity;

typedef struct results_row {
    long line;
    char *error; /* why it could not be read, or NULL */
    results_entry *entries;
    /* Set by results_mark. */
    double T, P;            /* at saturation, P is the right one */
    const char *impossible; /* why T, P or V is out of range; or NULL */
    oddity oddity;
    closeness closeness; /* of its worst entry */
    bool is_coarse;      /* some entry agrees only to under three figures */
    int marked;          /* how many entries are results */
} results_row;

typedef struct results_column {
    char name[32];
    size_t place;       /* in the file */
    bool is_of_one_row; /* of those for the components */
    const sheet_line *named;
    bool any_phase; /* as Z has, where Z_liquid has not */
    const unit *unit;
    bool bare; /* the unit is our reading */
    /* How finely it is printed, in its unit. */
    double least_place;
    int most_figures;
    bool has_decimals;
    size_t round_endings, count;
    /* Set by results_mark: what it is marked as; NULL if it fixes the row. */
    const sheet_line *line;
} results_column;

/* See other_columns.h. */
typedef struct other_column {
    char *heading;
    bool is_headed; /* or else it is called "column 4" */
    size_t place;
    int repeats; /* the column of results with the same meaning, if any */
    const unit *unit;
    /* Of its numbers so far. */
    size_t numbers;
    double last;
    bool has_fractions, skips, differs;
} other_column;

/* Relative: a T this near is the critical one, typed to six figures. */
#define AT_CRITICAL 1e-6
/* A search may stop at this difference in ln φ; nor does less tell which root
 * is stable. */
#define MATCHED_LN_PHI 1e-3

enum { NO_COLUMN = -1 };

typedef struct results {
    problem problem;         /* at the row last gone to */
    double given_T, given_P; /* by options, or 0 */
    double given_z[2];       /* of a binary */
    sheet *sheet;
    attempt *attempt;
    results_column *columns;
    int column_count, T, P, V, Psat,
        x; /* the last five are places in `columns` */
    results_row *rows;
    size_t count;
    other_column *others;
    size_t other_count;
    size_t lines_passed_over;    /* that may have been rows */
    bool is_scaled, is_abridged; /* see table/printed.h */
    int component_place; /* of the column that names a row's component, or -1 */
    char *unread;        /* headings that mean nothing here */
    text notes;          /* on how the table was read, a line each */
    results_layout layout;
} results;

/* Takes over the reader. `means` is the option, or NULL. Call results_free in
 * any case. */
bool results_read(results *r, const problem *p, const char *means, lines *in,
                  failure *why);
void results_free(results *r);

/* layout.c: which columns fix a row, and which are results. */
bool results_may_be(const results *r, results_layout l);
/* Where it may be states or isotherms: whether V has the rounder values. */
bool results_V_looks_chosen(const results *r);
void results_lay_out(results *r, results_layout l);
/* Sets the row's T and P, and whether they are impossible. */
void results_find_state(results *r, results_row *row);

void results_mark(results *r, results_layout l);
/* Reads a column's bare numbers in another unit. */
void results_reread(results *r, int column, const unit *u);

/* In SI: what a 1 in the entry's last figure is worth. */
double results_last_place(const results_column *c, const results_entry *e);

/* Brings the sheet to that row's state. */
void results_go_to(results *r, const results_row *row);
/* What r->attempt gives for each column of the row last gone to. */
void results_work(results *r, const results_row *row, double *values);
/* Its steps. results_hold gives the attempt the row's V, or at saturation its
 * own Psat as P, and returns that line for the caller to take back. */
const sheet_line *results_hold(results *r, const results_row *row);
double results_vapour_pressure(results *r, const results_row *row);
/* The column's line, or the other phase's if that is the one that is meant. */
const sheet_line *results_line_meant(results *r, const results_row *row, int c);
closeness results_closeness(const results_entry *e, double value);

/* The same quantity in the other phase, or NULL. */
const sheet_line *results_other_phase(const results *r, const sheet_line *line);
/* The column that is marked as that line, or NO_COLUMN. */
int results_column_of(const results *r, const sheet_line *line);
/* The column for the same quantity in the other phase, or NO_COLUMN. */
int results_twin_of(const results *r, int c);
/* Whether some column is worked from that row of the sheet. */
bool results_depend_on(const results *r, const sheet_row *row);
/* Whether the column is marked as a Z or a V. */
bool results_is_root(const results *r, int c);

static inline bool row_has_state(const results_row *row)
{
    return !row->error && !row->impossible;
}

static inline bool entry_is_marked(const results *r, const results_row *row,
                                   int c)
{
    return r->columns[c].line && row_has_state(row) &&
           !isnan(row->entries[c].si);
}

#endif
