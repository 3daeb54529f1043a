/* The worksheets and the rules for slips, as the book gives them. */
#ifndef SHEET_BOOK_TABLES_H
#define SHEET_BOOK_TABLES_H

#include "sheet/reference.h"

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
    AMEND_ALIAS,    /* `latex` has other names for it */
    AMEND_READING,  /* in its formula, the symbol `latex` means `label` */
    AMEND_MEANS     /* the symbol is another way to write `latex` */
} amendment;

typedef struct book_entry {
    const char *table;
    const char *name; /* in brackets for a minor line, which nobody is asked */
    const char *symbol; /* LaTeX, as it stands in formulas */
    const char *called; /* LaTeX for people, if the symbol will not do */
    const char *kind;   /* of value: see value_kind */
    const char *step;   /* of the walk */
    line_role role;
    bool aside;       /* the step does not show it, or does so in its own way */
    bool overall;     /* it is about the whole fluid, and has no phases */
    const char *when; /* the facts of the problems that it is for */
    const char *aliases; /* other names, between spaces */
    amendment amends;
    const char *label; /* of its equation; or else */
    const char *latex; /* its formula, or the inputs of its solver */
    const char *solver;
    const char *about; /* the label of an equation that explains it */
    double (*right)(reference *l, place at);
} book_entry;

typedef enum rule_role {
    RULE_KIND,      /* for any formula; `where` narrows that */
    RULE_RELATIVES, /* `from` lists symbols that are easily confused */
    RULE_SLIP,      /* a well-known slip, in the lines that `where` lists */
    RULE_VARIANT,   /* the same, but no mistake */
    RULE_ALSO       /* a further change of the slip above */
} rule_role;

typedef struct book_rule {
    rule_role role;
    const char *key, *where, *from, *to, *words;
    double weight;
} book_rule;

const book_table *book_table_named(const char *name); /* or NULL */
const book_entry *book_entries(size_t *count);
const book_rule *book_rules(size_t *count);

/* Steps through a list of symbols such as "a_i, b_i"; NULL after the last. */
const char *symbol_list_next(const char *list);

#endif
