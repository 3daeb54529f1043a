/* The worksheets and the rules for slips, as the book gives them. */
#ifndef SHEET_BOOK_TABLES_H
#define SHEET_BOOK_TABLES_H

#include <stdint.h>

#include "sheet/problem_flags.h"
#include "sheet/slip_keys.h"
#include "sheet/solver_kinds.h"
#include "sheet/value_kinds.h"

typedef enum line_role { LINE_GIVEN, LINE_FORMULA, LINE_SOLVED } line_role;

/* A model's lines, or a question's. Strings here and below may be NULL. */
typedef struct book_table {
    const char *name, *parent;
    const char *why;   /* a sentence or two on the model's α */
    const char *needs; /* symbols that are wanted though no entry uses them */
} book_table;

/* An entry may change one thing about an earlier one with the same symbol. */
typedef enum amendment {
    AMEND_NOTHING,
    AMEND_EQUATION, /* to that with this label */
    AMEND_NAME,     /* to `latex` */
    AMEND_READING,  /* in its formula, the symbol `latex` means `label` */
    AMEND_MEANS     /* the symbol is another way to write `latex` */
} amendment;

typedef struct book_entry {
    const char *table;
    const char *name; /* in brackets for a minor line, which nobody is asked */
    const char *symbol; /* LaTeX, as it stands in formulas */
    const char *called; /* LaTeX for people, if the symbol will not do */
    const char *step;   /* of the walk */
    value_kind_name kind;
    line_role role;
    bool aside;   /* the step does not show it, or does so in its own way */
    bool overall; /* it is about the whole fluid, and has no phases */
    bool yields;  /* its name, to a lab that has its own use for it */
    bool for_wet, for_amount; /* it asks about the dome; only for an amount */
    bool (*applies)(const problem_flags *is); /* NULL for every problem */
    amendment amends;
    solver_name solver;
    const char *label; /* of its equation; or else */
    const char *latex; /* its formula, or the inputs of its solver */
    const char *about; /* the label of an equation that explains it */
    double (*right)(reference *l, place at);
} book_entry;

/* What else people call the lines of this name. */
typedef struct book_alias {
    const char *name;
    const char *others; /* between spaces */
    bool (*applies)(const problem_flags *is);
} book_alias;

typedef enum rule_role {
    RULE_KIND,      /* for any formula; `place` narrows that */
    RULE_RELATIVES, /* `from` lists symbols that are easily confused */
    RULE_SLIP,      /* a well-known slip, in the lines that `lines` lists */
    RULE_VARIANT,   /* the same, but no mistake */
    RULE_ALSO       /* a further change of the slip above */
} rule_role;

/* Where a RULE_KIND is tried. */
typedef enum rule_place {
    IN_FORMULA, /* at every node */
    ON_PART,    /* on a symbol or a bracket */
    ON_WHOLE    /* on the whole line, if it is of one of the rule's kinds */
} rule_place;

#define KIND_BIT(kind) (UINT64_C(1) << (kind))
_Static_assert(VALUE_KIND_COUNT <= 64, "a set of kinds is 64 bits");

typedef struct book_rule {
    rule_role role;
    slip_key key;
    const char *lines, *from, *to, *words;
    double weight;
    rule_place place;
    uint64_t kinds;
} book_rule;

const book_table *book_table_named(const char *name); /* or NULL */
const book_entry *book_entries(size_t *count);
const book_alias *book_aliases(size_t *count);
const book_rule *book_rules(size_t *count);

/* Steps through a list of symbols such as "a_i, b_i"; NULL after the last. */
const char *symbol_list_next(const char *list);

#endif
