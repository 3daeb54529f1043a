/* Turns the book's LaTeX into the blocks of book/format.h. It is a small
 * macro expander: macros.tex defines the book's markup from the primitives. */
#ifndef WEAVE_TEXT_CONVERTER_H
#define WEAVE_TEXT_CONVERTER_H

#include "book/format.h"
#include "weave/source.h"

/* A macro is kept as "text NAME" or "maths NAME", an environment as "begin
 * NAME" and "end NAME", and a computed value as "KIND NAME". */
typedef struct definition {
    char *key, *body;
    char *optional; /* the default of an optional first argument, or NULL */
    int arguments;
} definition;

enum { DEEPEST_LIST = 8 };

typedef struct list {
    int indent, items; /* the indent outside it */
    char style;        /* '1' numbered, '*' with bullets, or else neither */
} list;

typedef struct converter {
    const source *source;
    definition *definitions;
    size_t definition_count;
    text out, faults;
    /* The block being written; its kind is 0 if there is none. */
    char kind;
    int digit;
    text lead, words;
    /* Where we are. */
    const char *script, *at; /* all the prose, and how far it has been read */
    int depth, place, indent;
    size_t unit_end; /* in `out`, of the last heading */
    list lists[DEEPEST_LIST];
    int list_count;
    bool in_table, typewriter;
    text saved; /* for the list of answers */
} converter;

/* expand.c */
void converter_run(converter *c, const char *latex);
void converter_fault(converter *c, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void macro_define(converter *c, const char *kind, const char *name,
                  definition d);
const definition *macro_named(const converter *c, const char *kind,
                              const char *name);
/* These move *s on, and return a string for the caller to free. */
char *converter_read_name(const char **s); /* after the backslash */
char *converter_read_argument(converter *c, const char **s);
char *converter_read_optional(const char **s); /* NULL if there is none */
char *converter_read_until(converter *c, const char **s, const char *closer);
char *macro_substitute(converter *c, const definition *d, const char **s);
/* The marked text that this LaTeX makes, apart from any block. */
char *converter_run_apart(converter *c, const char *latex);

/* blocks.c */
void block_begin(converter *c, char kind, const char *lead);
void block_end(converter *c);
void block_whole(converter *c, char kind, int digit, const char *lead,
                 const char *words);
void block_add_words(converter *c, const char *words);
void block_add_mark(converter *c, char mark);
void block_add_space(converter *c);

/* primitives.c and structure.c: false if there is none of that name. */
bool converter_run_primitive(converter *c, const char *name, const char **s);
bool converter_run_structure(converter *c, const char *name, const char **s);
/* The expansion of \fetch or of a choice, which mathematics has too; NULL for
 * any other name. */
char *converter_look_up(converter *c, const char *name, const char **s);

/* maths.c */
void maths_add(converter *c, const char *latex);
void maths_add_display(converter *c, char kind, const char *number,
                       const char *latex);

#endif
