/* The mistakes that a student might make in a sheet. Each is one row's formula
 * changed by a rule of the book (doc/tutor/), or a few rows' changed alike.
 */
#ifndef SLIP_SLIP_H
#define SLIP_SLIP_H

#include "formula/rewrite.h"
#include "sheet/evaluate.h"

typedef struct slip_edit {
    const sheet_row *row;
    formula *tree; /* in place of the row's own */
} slip_edit;

typedef struct slip {
    slip_key key;      /* a lab's word for it, or else its family */
    bool well_known;   /* it is listed in the book by name */
    double weight;     /* how common it is, from 1 to 10 */
    int number;        /* its place in its list */
    unit_system units; /* in which the changed formulas are worked */
    slip_edit *edits;
    size_t count;

    /* For slip_add_phrase. In the words, $p$ to $v$ are the parts matched, $o$
     * and $n$ the old and new forms of the changed node, and $x$ the detail. */
    const char *words;
    match match;
    int at;
    char detail[48];
    bool shows_formula;
    bool is_miscopy; /* of one number, at `at` */
} slip;

typedef struct slip_list {
    slip **slips;
    size_t count;
    /* Kept from one row to the next. */
    sheet *other_models[EOS_MODEL_COUNT];
    struct rewriting *kinds;
    size_t kind_count;
} slip_list;

/* Each adds to a list, which starts as {0}. Slips belong to their sheet. */
void slips_well_known(slip_list *list, sheet *s);
void slips_variants(slip_list *list, sheet *s); /* which are no mistakes */
void slips_in_row(slip_list *list, sheet *s, const sheet_row *row);
/* Using another line in this row's formula, or giving it as the answer. */
void slips_of_other_lines(slip_list *list, sheet *s, const sheet_row *row);
/* Another model's formula or constant in this row, which slips_in_row includes;
 * or, if the row is NULL, the other model throughout. */
void slips_of_other_models(slip_list *list, sheet *s, const sheet_row *row);
void slips_free(slip_list *list);

/* Whether a lab may list the key under `catches`. */
bool slip_key_is_listed(slip_key key);

/* "α applied twice in a", or "in a_c, Tc is not squared". */
void slip_add_phrase(text *out, const sheet *s, const slip *which);
/* Whether that begins with the line, as the second does. */
bool slip_phrase_names_line(const slip *which);
/* "you worked Ωa R² Tc/Pc, where 5-9 has Ωa (R Tc)²/Pc". False, adding
 * nothing, if the formula would not make the slip any clearer. */
bool slip_add_working(text *out, const sheet *s, const slip *which);

#endif
