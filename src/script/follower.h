/* What follow.c (statements), evaluate.c (expressions), arrays.c and builtins.c
 * share. */
#ifndef SCRIPT_FOLLOWER_H
#define SCRIPT_FOLLOWER_H

#include "script/follow.h"

/* In nodes, items and statements. After so much, each loop has one pass; after
 * half as much again, nothing more is followed. */
enum { EASY_WORK = 800000, MOST_WORK = 1200000, DEEPEST_FOLLOWING = 400 };

typedef struct script_value {
    enum { IS_UNKNOWN, IS_NUMBER, IS_TEXT, IS_LIST, IS_FUNCTION } kind;
    int node;      /* of a number */
    bool is_truth; /* a number that a comparison gave */
    const char *text;
    struct script_list *list;
    const syntax *function;
    struct scope *scope; /* in which the function was made */
} script_value;

/* A matrix is a list of rows. */
typedef struct script_list {
    script_value *items;
    size_t count;
    bool is_plain;      /* Python's own, which + joins and * repeats */
    bool is_transposed; /* a vector */
} script_list;

typedef struct variable {
    const char *owner, *name; /* only a field has an owner */
    script_value value;
} variable;

typedef struct scope {
    variable *variables;
    size_t count;
    struct scope *outer;
} scope;

typedef struct follower {
    const script *script;
    const supplier *inputs;
    trace *trace;
    bool is_python;
    scope *top, *here, *fields;
    scope *globals;     /* only their names */
    long work, share;   /* see SHARED_WORK */
    int loops;          /* that are around this statement */
    bool is_in_focus;   /* this pass of the outermost */
    bool has_used_page; /* this statement has read a variable of the page */
    int depth;
    int unsure; /* how many of the branches around may not have been taken */
    unsigned caller;
    enum { GOES_ON, BREAKS, CONTINUES, RETURNS } flow;
    script_value returned;
    const char *function_name; /* of the one being followed */
    double last_index;         /* MATLAB's `end` */
    /* The comparisons of the latest condition. */
    struct {
        int node;
        const syntax *written;
    } tests[4];
    int test_count;
    /* By the id of the syntax. */
    bool *has_value, *is_lost, *is_called;
    script_value *made; /* each function, as it was last made */
    /* To be freed. */
    script_list **lists;
    scope **scopes;
    size_t list_count, scope_count;
} follower;

typedef struct arguments {
    struct argument {
        script_value value;
        const char *keyword;
        const syntax *written;
    } of[24];
    size_t count;
} arguments;

#define UNKNOWN_VALUE ((script_value){IS_UNKNOWN})

/* arrays.c. These work on each item of a list. */
script_value value_of_node(follower *f, trace_node n);
script_value value_counted(follower *f, double x);
script_value value_truth(follower *f, bool truth);
double value_number(const follower *f, script_value v); /* or NaN */
script_value value_list(follower *f);
void value_append(follower *f, script_value list, script_value item);
size_t value_length(script_value v);                   /* a number's is 1 */
script_value value_item(script_value v, size_t index); /* and is its own item */
script_value value_range(follower *f, double from, double step, double count);
script_value value_unary(follower *f, trace_op op, int function,
                         script_value v);
script_value value_binary(follower *f, const char *sign, script_value left,
                          script_value right);
script_value value_step(follower *f, script_value v, const syntax *where,
                        trace_site site);
script_value value_index(follower *f, script_value v, const arguments *indices);
/* Returns the list, which may be a new one. */
script_value value_store(follower *f, script_value list,
                         const arguments *indices, script_value item);

/* evaluate.c */
script_value follow_expression(follower *f, const syntax *n);
void follow_arguments(follower *f, const syntax *call, script_value indexed,
                      arguments *out);
/* 1, 0, or -1 if it is not known. */
int follow_condition(follower *f, const syntax *n);
script_value follow_supplied(follower *f, const syntax *where, const char *name,
                             bool is_parameter);
scope *scope_open(follower *f, scope *outer);
void scope_set(scope *s, const char *owner, const char *name, script_value v);
const variable *scope_find(const scope *s, const char *owner, const char *name);

/* follow.c */
void follow_assign(follower *f, const syntax *target, script_value v,
                   trace_site site);
/* With more than one output wanted, a MATLAB function gives a list of them. */
script_value follow_call(follower *f, script_value function,
                         const arguments *given, const syntax *call,
                         size_t wanted);

/* builtins.c: false if there is none of that name. */
bool builtin_call(follower *f, const char *name, const arguments *given,
                  const syntax *call, script_value *out);

#endif
