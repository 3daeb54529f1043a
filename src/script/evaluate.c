/* The values of a script's expressions and variables. */
#include <math.h>
#include <string.h>

#include "script/follower.h"
#include "support/memory.h"
#include "support/words.h"

/* What rounding may take from the count of a range's steps. */
#define RANGE_ROUNDING 1e-9

scope *scope_open(follower *f, scope *outer)
{
    scope *s = memory_zeroed(1, sizeof *s);
    s->outer = outer;
    MEMORY_GROW(f->scopes, f->scope_count);
    f->scopes[f->scope_count++] = s;
    return s;
}

/* Failing a field of that owner, the newest of any: an object has one name
 * inside its methods and another outside. */
const variable *scope_find(const scope *s, const char *owner, const char *name)
{
    for (; s; s = s->outer) {
        const variable *of_another = NULL;
        for (size_t k = 0; k < s->count; k++) {
            if (s->variables[k].name != name)
                continue;
            if (s->variables[k].owner == owner)
                return &s->variables[k];
            of_another = &s->variables[k];
        }
        if (of_another)
            return of_another;
    }
    return NULL;
}

void scope_set(scope *s, const char *owner, const char *name, script_value v)
{
    size_t k = 0;
    while (k < s->count &&
           (s->variables[k].name != name || s->variables[k].owner != owner))
        k++;
    if (k == s->count)
        MEMORY_GROW(s->variables, s->count++);
    s->variables[k] = (variable){owner, name, v};
}

script_value follow_supplied(follower *f, const syntax *where, const char *name,
                             bool is_parameter)
{
    double x = f->inputs->value_of(name, is_parameter, f->inputs->context);
    return isnan(x) ? UNKNOWN_VALUE
                    : value_step(f, value_counted(f, x), where,
                                 (trace_site){SITE_SUPPLIED, name, where});
}

static script_value of_name(follower *f, const syntax *n, const variable *known)
{
    f->has_used_page |= known && known->value.kind != IS_UNKNOWN &&
                        known->value.kind != IS_TEXT;
    if (known)
        return known->value;
    if (word_in_list(n->word, "True true False false"))
        return value_truth(f, strchr("Tt", *n->word));
    if (strcmp(n->word, "None") == 0)
        return (script_value){IS_TEXT, .text = n->word};
    double x = strcmp(n->word, "pi") == 0         ? M_PI
               : strcmp(n->word, "e") == 0        ? M_E
               : strcmp(n->word, "end") == 0      ? f->last_index
               : word_in_list(n->word, "inf Inf") ? INFINITY
                                                  : NAN;
    return isnan(x) ? follow_supplied(f, n, n->word, false)
                    : value_counted(f, x);
}

static bool is_numeric(script_value v)
{
    return v.kind == IS_NUMBER || v.kind == IS_LIST;
}

/* np, math and objects have no value, and are not to be supplied with one. */
static script_value of_owner(follower *f, const syntax *owner)
{
    bool is_unset =
        owner->kind == SYNTAX_NAME && !scope_find(f->here, NULL, owner->word);
    return is_unset ? UNKNOWN_VALUE : follow_expression(f, owner);
}

static script_value of_field(follower *f, const syntax *n)
{
    arguments owner = {{{.value = of_owner(f, n->first)}}, 1};
    script_value v = UNKNOWN_VALUE;
    if (!is_numeric(owner.of->value))
        return of_name(f, n, scope_find(f->fields, n->first->word, n->word));
    builtin_call(f, n->word, &owner, n, &v);
    return v;
}

static bool is_arithmetic(const syntax *n)
{
    return n->kind == SYNTAX_BINARY || n->kind == SYNTAX_UNARY;
}

/* Each item that is worked out here is a step, as it may be a line. */
static script_value of_item(follower *f, const syntax *n)
{
    script_value v = follow_expression(f, n);
    bool is_new = is_arithmetic(n) || n->kind == SYNTAX_NUMBER;
    return is_new ? value_step(f, v, n, (trace_site){SITE_ITEM, "", n}) : v;
}

/* MATLAB joins vectors that stand in a row, or one above another. */
static script_value of_list(follower *f, const syntax *n)
{
    script_value list = value_list(f);
    bool is_matrix = *n->word == ';' && n->first && n->first->next &&
                     n->first->first != n->first->last;
    for (const syntax *part = n->first; part; part = part->next) {
        script_value item = of_item(f, part);
        if (f->is_python || is_matrix)
            value_append(f, list, item);
        else
            for (size_t k = 0; k < value_length(item); k++)
                value_append(f, list, value_item(item, k));
    }
    if (list.kind == IS_LIST)
        list.list->is_plain = f->is_python;
    return list;
}

static script_value of_range(follower *f, const syntax *n)
{
    double at[3] = {NAN, NAN, 1}, *next = at;
    for (const syntax *part = n->first; part; part = part->next)
        *next++ = value_number(f, follow_expression(f, part));
    return value_range(f, at[0], at[2],
                       floor((at[1] - at[0]) / at[2] + RANGE_ROUNDING) + 1);
}

static script_value of_comprehension(follower *f, const syntax *n)
{
    const syntax *name = n->first->next, *condition = name->next->next;
    script_value from = follow_expression(f, name->next), list = value_list(f);
    bool is_known = from.kind == IS_LIST && list.kind == IS_LIST;
    f->here = scope_open(f, f->here);
    for (size_t k = 0; is_known && k < from.list->count; k++) {
        follow_assign(f, name, from.list->items[k],
                      (trace_site){SITE_EACH, "", name});
        int wanted = condition ? follow_condition(f, condition) : 1;
        if (wanted == 1)
            value_append(f, list, of_item(f, n->first));
        is_known = wanted >= 0 && f->work < MOST_WORK;
        list.list->is_plain = true;
    }
    f->here = f->here->outer;
    return is_known ? list : UNKNOWN_VALUE;
}

void follow_arguments(follower *f, const syntax *call, script_value indexed,
                      arguments *out)
{
    double outer_end = f->last_index;
    out->count = 0;
    for (const syntax *a = call->first->next;
         a && out->count < COUNT_OF(out->of) - 1; a = a->next) {
        if (is_numeric(indexed))
            f->last_index = (double)value_length(
                out->count && value_item(indexed, 0).kind == IS_LIST
                    ? value_item(indexed, 0)
                    : indexed);
        bool has_keyword = a->kind == SYNTAX_KEYWORD;
        out->of[out->count++] =
            (struct argument){follow_expression(f, has_keyword ? a->first : a),
                              has_keyword ? a->word : NULL, a};
    }
    f->last_index = outer_end;
}

/* What is worked out only to be printed or plotted is to be marked too. */
static script_value of_unknown_call(follower *f, const arguments *given)
{
    for (const struct argument *a = given->of; a < given->of + given->count;
         a++)
        if (a->written && is_arithmetic(a->written))
            value_step(f, a->value, a->written,
                       (trace_site){SITE_ITEM, "", a->written});
    return UNKNOWN_VALUE;
}

static script_value of_call(follower *f, const syntax *n, size_t wanted)
{
    const syntax *callee = n->first;
    bool is_method = callee->kind == SYNTAX_FIELD && *n->word == '(',
         is_named =
             is_method || (callee->kind == SYNTAX_NAME && *n->word == '(');
    script_value owner = is_method ? of_owner(f, callee->first) : UNKNOWN_VALUE;
    const variable *known =
        !is_named || is_numeric(owner) ? NULL
        : is_method ? scope_find(f->fields, callee->first->word, callee->word)
                    : scope_find(f->here, NULL, callee->word);
    bool is_of_module = is_method && f->is_python &&
                        callee->first->kind == SYNTAX_NAME &&
                        strcmp(callee->first->word, "self") != 0 &&
                        !scope_find(f->here, NULL, callee->first->word);
    if (is_of_module || (known && is_method && f->is_python &&
                         known->value.kind != IS_FUNCTION))
        known = NULL; /* np.roots, where the page has its own `roots` */
    script_value v = known      ? known->value
                     : is_named ? UNKNOWN_VALUE
                                : follow_expression(f, callee);
    arguments given;
    follow_arguments(f, n, v, &given);
    /* x.max() is max(x); a MATLAB method's first parameter is its object. */
    if (is_numeric(owner) ||
        (is_method && !f->is_python && v.kind == IS_FUNCTION)) {
        memmove(given.of + 1, given.of, given.count++ * sizeof *given.of);
        *given.of = (struct argument){.value = owner};
    }
    if (v.kind == IS_FUNCTION)
        return follow_call(f, v, &given, n, wanted);
    if (given.count == 1 && given.of->value.kind == IS_TEXT && *n->word == '[')
        return follow_supplied(f, n, given.of->value.text, false);
    if (is_numeric(v))
        return value_index(f, v, &given);
    if (known || !is_named || !builtin_call(f, callee->word, &given, n, &v))
        return of_unknown_call(f, &given);
    if (wanted < 2 || f->is_python)
        return v;
    script_value outputs = value_list(f);
    value_append(f, outputs, v);
    return outputs;
}

static int truth_of(const follower *f, script_value v)
{
    if (v.kind == IS_LIST && f->is_python)
        return v.list->count > 0;
    int truth = value_length(v) > 0;
    for (size_t k = 0; k < value_length(v) && truth == 1; k++) {
        double x = value_number(f, value_item(v, k));
        truth = isnan(x) ? -1 : x != 0;
    }
    return truth;
}

int follow_condition(follower *f, const syntax *n)
{
    f->test_count = 0;
    return truth_of(f, follow_expression(f, n));
}

static script_value of_binary(follower *f, const syntax *n)
{
    script_value left = follow_expression(f, n->first);
    bool is_logic = *n->word == '&' || *n->word == '|';
    if (is_logic && left.kind == IS_NUMBER &&
        truth_of(f, left) == (*n->word == '|'))
        return left;
    script_value right = follow_expression(f, n->last);
    if (is_logic && f->is_python && left.kind == IS_NUMBER)
        return right;
    /* Python's 0 < x < 1 */
    if (f->is_python && left.is_truth && strchr("<>", *n->word))
        return truth_of(f, left) != 1 || n->first->kind != SYNTAX_BINARY
                   ? left
                   : value_binary(f, n->word,
                                  follow_expression(f, n->first->last), right);
    if (f->is_python && strchr("=!", *n->word) && is_numeric(left) &&
        right.kind == IS_TEXT)
        return value_truth(f, *n->word == '!');
    script_value v = value_binary(f, n->word, left, right);
    if (v.kind == IS_NUMBER && strchr("<>", *n->word) &&
        f->test_count < (int)COUNT_OF(f->tests)) {
        f->tests[f->test_count].node = v.node;
        f->tests[f->test_count++].written = n;
    }
    return v;
}

static script_value of_unary(follower *f, const syntax *n)
{
    script_value v = follow_expression(f, n->first);
    if (*n->word == '-')
        return value_unary(f, TRACE_NEGATE, 0, v);
    if (*n->word == '!' && v.kind == IS_LIST && v.list->is_plain)
        return value_truth(f, !v.list->count);
    if (*n->word == '!')
        return value_binary(f, "==", v, value_counted(f, 0));
    if (*n->word == '+' || v.kind != IS_LIST)
        return v;
    if (value_item(v, 0).kind == IS_LIST)
        return UNKNOWN_VALUE;
    script_value turned = value_unary(f, TRACE_COPY, 0, v);
    if (turned.kind == IS_LIST)
        turned.list->is_transposed = !v.list->is_transposed;
    return turned;
}

static script_value of_syntax(follower *f, const syntax *n)
{
    switch (n->kind) {
    case SYNTAX_NUMBER:
        return value_of_node(f, (trace_node){TRACE_NUMBER, -1, -1,
                                             .value = n->number,
                                             .slack = (float)n->slack});
    case SYNTAX_STRING:
        return (script_value){IS_TEXT, .text = n->word};
    case SYNTAX_NAME:
        return of_name(f, n, scope_find(f->here, NULL, n->word));
    case SYNTAX_FIELD:
        return of_field(f, n);
    case SYNTAX_UNARY:
        return of_unary(f, n);
    case SYNTAX_BINARY:
        return of_binary(f, n);
    case SYNTAX_RANGE:
        return of_range(f, n);
    case SYNTAX_LIST:
        return of_list(f, n);
    case SYNTAX_CALL:
        return of_call(f, n, n->outputs);
    case SYNTAX_COMPREHENSION:
        return of_comprehension(f, n);
    case SYNTAX_FUNCTION:
        return f->made[n->id] =
                   (script_value){IS_FUNCTION, .function = n, .scope = f->here};
    case SYNTAX_IF: {
        int truth = follow_condition(f, n->first);
        return truth < 0 ? UNKNOWN_VALUE
                         : follow_expression(f, syntax_part(n, 2 - truth));
    }
    default:
        return UNKNOWN_VALUE;
    }
}

script_value follow_expression(follower *f, const syntax *n)
{
    if (f->depth >= DEEPEST_FOLLOWING || ++f->work > MOST_WORK)
        return UNKNOWN_VALUE;
    f->depth++;
    script_value v = of_syntax(f, n);
    f->is_in_focus |= n->kind == SYNTAX_CALL || n->kind == SYNTAX_NAME
                          ? value_number(f, v) == f->inputs->focus
                          : false;
    f->depth--;
    return v;
}
