/* A script's statements, loops and functions. */
#include <stdlib.h>
#include <string.h>

#include "script/follower.h"
#include "support/memory.h"
#include "support/words.h"

/* The passes of an outermost loop share this work, for the searches inside
 * them. The pass that is in focus may have as much again. */
enum {
    WORK_IN_FOCUS = EASY_WORK / 2,
    SHARED_WORK = EASY_WORK / 3,
    USUAL_PASSES = 20
};

/* What these give is no result of the page's. */
static const char for_show[] =
    "plot fplot semilogx semilogy loglog scatter surf legend sprintf "
    "num2str str format size table DataFrame";

static void follow_statement(follower *f, const syntax *n);

static const char *name_of_target(const syntax *target)
{
    while (target->kind == SYNTAX_CALL) {
        if (target->last->kind == SYNTAX_STRING)
            return target->last->word;
        target = target->first;
    }
    return target->kind == SYNTAX_NAME || target->kind == SYNTAX_FIELD
               ? target->word
               : "";
}

static void put(follower *f, const syntax *target, script_value v)
{
    if (target->kind == SYNTAX_NAME) {
        bool is_global = scope_find(f->globals, NULL, target->word);
        scope_set(is_global ? f->top : f->here, NULL, target->word, v);
    } else if (target->kind == SYNTAX_FIELD) {
        scope_set(f->fields, target->first->word, target->word, v);
    } else if (target->kind == SYNTAX_CALL) {
        const syntax *of = target->first;
        bool is_new =
            of->kind == SYNTAX_NAME && !scope_find(f->here, NULL, of->word);
        script_value list = is_new ? value_list(f) : follow_expression(f, of);
        arguments indices;
        follow_arguments(f, target, list, &indices);
        put(f, of, value_store(f, list, &indices, v));
    }
}

void follow_assign(follower *f, const syntax *target, script_value v,
                   trace_site site)
{
    if (target->kind != SYNTAX_LIST) {
        site.name = name_of_target(target);
        put(f, target, value_step(f, v, target, site));
        return;
    }
    size_t k = 0;
    for (const syntax *part = target->first; part; part = part->next)
        follow_assign(f, part,
                      v.kind == IS_LIST ? value_item(v, k++) : UNKNOWN_VALUE,
                      site);
}

static bool has_arithmetic(const syntax *n)
{
    bool found =
        n->is_garbled ||
        (n->kind == SYNTAX_CALL && trace_function_named(n->first->word) >= 0) ||
        (n->kind == SYNTAX_BINARY && strchr("+-*./^@", *n->word));
    for (const syntax *part = n->first; part && !found; part = part->next)
        found = n->kind != SYNTAX_FUNCTION && part->kind != SYNTAX_STRING &&
                has_arithmetic(part);
    return found;
}

static bool is_known(script_value v)
{
    return value_length(v) == 0 ||
           value_item(v, value_length(v) - 1).kind != IS_UNKNOWN;
}

/* T = input(...) takes the problem's T. */
static void supply_targets(follower *f, const syntax *target)
{
    if (target->kind == SYNTAX_LIST)
        for (const syntax *part = target->first; part; part = part->next)
            supply_targets(f, part);
    else if (target->kind != SYNTAX_CALL)
        put(f, target,
            follow_supplied(f, target, name_of_target(target), false));
}

static void follow_assignment(follower *f, const syntax *n)
{
    bool outer_use = f->has_used_page;
    f->has_used_page = false;
    script_value v = follow_expression(f, n->last);
    bool is_input = !f->has_used_page && !has_arithmetic(n->last),
         is_for_show = n->last->kind == SYNTAX_CALL &&
                       word_in_list(n->last->first->word, for_show);
    f->has_value[n->id] |= is_known(v) || is_for_show;
    f->is_lost[n->id] |= f->has_used_page && n->last->kind == SYNTAX_CALL;
    f->has_used_page |= outer_use;
    follow_assign(f, n->first, v, (trace_site){SITE_ASSIGNED, "", n});
    if (v.kind == IS_UNKNOWN && is_input)
        supply_targets(f, n->first);
    if (n->last->kind == SYNTAX_FUNCTION)
        f->made[n->last->id].text = name_of_target(n->first);
}

/* If the condition is not known, each branch is looked at in turn. */
static void follow_if(follower *f, const syntax *n)
{
    int truth = follow_condition(f, n->first);
    f->unsure += truth < 0;
    for (int k = 1; k <= 2; k++) {
        const syntax *branch = syntax_part(n, k);
        if (branch && (truth < 0 || truth == (k == 1)))
            follow_statement(f, branch);
        if (truth < 0)
            f->flow = GOES_ON;
    }
    f->unsure -= truth < 0;
}

static void record_last_tests(follower *f)
{
    for (int k = 0; k < f->test_count; k++)
        value_step(f, (script_value){IS_NUMBER, .node = f->tests[k].node},
                   f->tests[k].written,
                   (trace_site){SITE_TEST, "", f->tests[k].written});
    f->test_count = 0;
}

/* Returns whether the loop goes on. It may go on until `limit` work is done. */
static bool follow_pass(follower *f, const syntax *loop, bool is_first,
                        long limit)
{
    if (!is_first && (f->work > limit || f->work > EASY_WORK)) {
        f->trace->is_cut_short = true;
        return false;
    }
    f->loops++;
    follow_statement(f, loop->last);
    f->loops--;
    bool goes_on = f->flow == GOES_ON || f->flow == CONTINUES;
    if (!goes_on)
        record_last_tests(f);
    if (f->flow != RETURNS)
        f->flow = GOES_ON;
    return goes_on;
}

static long work_limit(const follower *f)
{
    return f->work + (!f->loops || f->is_in_focus ? WORK_IN_FOCUS : f->share);
}

static void follow_while(follower *f, const syntax *n)
{
    long limit = work_limit(f);
    int truth, passes = 0;
    if (!f->loops)
        f->share = SHARED_WORK / USUAL_PASSES;
    while ((truth = follow_condition(f, n->first)) == 1)
        if (!follow_pass(f, n, passes++ == 0, limit))
            return;
    if (truth == 0) {
        record_last_tests(f);
        return;
    }
    f->trace->is_cut_short = true;
    f->unsure++;
    follow_pass(f, n, true, limit);
    f->unsure--;
}

static void follow_for(follower *f, const syntax *n)
{
    script_value list = follow_expression(f, n->first->next);
    size_t count = value_length(list);
    long limit = f->loops ? work_limit(f) : EASY_WORK;
    if (!f->loops && count)
        f->share = SHARED_WORK / (long)count;
    f->unsure += list.kind == IS_UNKNOWN;
    for (size_t k = 0; k < count; k++) {
        if (!f->loops)
            f->is_in_focus = false;
        follow_assign(f, n->first, value_item(list, k),
                      (trace_site){SITE_EACH, "", n->first});
        if (list.kind == IS_UNKNOWN)
            supply_targets(f, n->first);
        if (!follow_pass(f, n, k == 0, limit))
            break;
    }
    f->unsure -= list.kind == IS_UNKNOWN;
}

static void follow_jump(follower *f, const syntax *n)
{
    if (n->first) {
        script_value v = follow_expression(f, n->first);
        f->has_value[n->id] |= is_known(v);
        f->returned = value_step(
            f, v, n,
            (trace_site){SITE_ASSIGNED,
                         v.kind == IS_LIST ? "" : f->function_name, n->first});
    }
    f->flow = *n->word == 'b' ? BREAKS : *n->word == 'c' ? CONTINUES : RETURNS;
}

/* A function may be called above the place where it is written. */
static void define_functions(follower *f, const syntax *block)
{
    for (const syntax *n = block->first; n; n = n->next) {
        if (n->kind == SYNTAX_FUNCTION)
            scope_set(f->here, NULL, n->word, follow_expression(f, n));
        else if (n->kind == SYNTAX_BLOCK)
            define_functions(f, n);
    }
}

static void follow_statement(follower *f, const syntax *n)
{
    if (f->depth >= DEEPEST_FOLLOWING || ++f->work > MOST_WORK)
        return;
    f->depth++;
    switch (n->kind) {
    case SYNTAX_BLOCK:
        define_functions(f, n);
        for (const syntax *s = n->first; s && f->flow == GOES_ON; s = s->next)
            follow_statement(f, s);
        break;
    case SYNTAX_ASSIGN:
        follow_assignment(f, n);
        break;
    case SYNTAX_IF:
        follow_if(f, n);
        break;
    case SYNTAX_WHILE:
        follow_while(f, n);
        break;
    case SYNTAX_FOR:
        follow_for(f, n);
        break;
    case SYNTAX_JUMP:
        follow_jump(f, n);
        break;
    case SYNTAX_GLOBAL:
        for (const syntax *name = n->first; name; name = name->next)
            scope_set(f->globals, NULL, name->word, UNKNOWN_VALUE);
        break;
    case SYNTAX_FUNCTION:
        scope_set(f->here, NULL, n->word, follow_expression(f, n));
        break;
    default:
        follow_expression(f, n);
    }
    f->depth--;
}

static const struct argument *argument_for(const arguments *given,
                                           const syntax *parameter, size_t k)
{
    for (size_t i = 0; i < given->count; i++)
        if (given->of[i].keyword ? given->of[i].keyword == parameter->word
                                 : i == k)
            return &given->of[i];
    return NULL;
}

static void bind_parameters(follower *f, const syntax *function,
                            const arguments *given)
{
    size_t k = 0;
    for (const syntax *p = function->first->first; p; p = p->next) {
        const struct argument *a = argument_for(given, p, k++);
        const syntax *where = a && a->written ? a->written : p;
        script_value v = a          ? a->value
                         : p->first ? follow_expression(f, p->first)
                                    : UNKNOWN_VALUE;
        if (v.kind == IS_UNKNOWN && (!a || !has_arithmetic(where)))
            v = follow_supplied(f, p, p->word, !a);
        else
            v = value_step(f, v, where,
                           (trace_site){SITE_ASSIGNED, p->word, where});
        scope_set(f->here, NULL, p->word, v);
    }
}

static script_value outputs_of(follower *f, const syntax *outputs,
                               size_t wanted)
{
    script_value list = value_list(f);
    for (const syntax *name = outputs->first; name; name = name->next) {
        const variable *v = scope_find(f->here, NULL, name->word);
        value_append(f, list, v ? v->value : UNKNOWN_VALUE);
    }
    return wanted > 1 ? list : value_item(list, 0);
}

script_value follow_call(follower *f, script_value function,
                         const arguments *given, const syntax *call,
                         size_t wanted)
{
    const syntax *n = function.function, *outputs = n->first->next;
    if (f->work > MOST_WORK)
        return UNKNOWN_VALUE;
    scope *outer = f->here;
    unsigned outer_caller = f->caller;
    const char *outer_name = f->function_name,
               *given_name = f->made[n->id].text;
    script_value outer_result = f->returned;
    f->is_called[n->id] = f->has_used_page = true;
    f->here = scope_open(f, function.scope);
    f->caller = f->caller * 31 + (unsigned)call->id;
    f->function_name = given_name ? given_name : n->word;
    f->returned = UNKNOWN_VALUE;
    bind_parameters(f, n, given);
    follow_statement(f, n->last);
    script_value v =
        outputs->first ? outputs_of(f, outputs, wanted) : f->returned;
    f->flow = GOES_ON;
    f->here = outer;
    f->caller = outer_caller;
    f->function_name = outer_name;
    f->returned = outer_result;
    return v;
}

static bool is_used(const script *s, const syntax *function)
{
    for (size_t k = 0; k < s->count; k++)
        if (s->nodes[k]->kind == SYNTAX_CALL &&
            s->nodes[k]->first->word == function->word)
            return true;
    return false;
}

/* First those that nothing calls, since they may call the others. */
static void follow_uncalled(follower *f)
{
    const script *s = f->script;
    for (int round = 0; round < 2; round++)
        for (size_t k = 0; k < s->count; k++)
            if (f->made[k].kind == IS_FUNCTION && !f->is_called[k] &&
                (round || !is_used(s, s->nodes[k])))
                follow_call(f, f->made[k], &(arguments){0}, s->nodes[k], 1);
}

static void list_unread(const follower *f, bool *unread)
{
    for (size_t k = 0; k < f->script->count; k++) {
        const syntax *n = f->script->nodes[k];
        bool gives_value = n->kind == SYNTAX_ASSIGN || n->kind == SYNTAX_JUMP;
        if (n->is_garbled)
            for (int line = n->from->line; line <= n->to->line; line++)
                unread[line] = true;
        else if (gives_value && n->last && !f->has_value[k] &&
                 (f->is_lost[k] || has_arithmetic(n->last)))
            unread[n->from->line] = true;
    }
}

static void follower_free(follower *f)
{
    for (size_t k = 0; k < f->list_count; k++) {
        free(f->lists[k]->items);
        free(f->lists[k]);
    }
    for (size_t k = 0; k < f->scope_count; k++) {
        free(f->scopes[k]->variables);
        free(f->scopes[k]);
    }
    free((void *)f->lists);
    free((void *)f->scopes);
    free(f->has_value);
    free(f->is_lost);
    free(f->is_called);
    free(f->made);
}

void script_follow(const script *s, const supplier *inputs, trace *t,
                   bool *unread)
{
    *t = (trace){.sites = memory_zeroed(s->count, sizeof *t->sites),
                 .site_count = (int)s->count};
    follower f = {.script = s,
                  .inputs = inputs,
                  .trace = t,
                  .is_python = s->tokens.is_python,
                  .function_name = "",
                  .has_value = memory_zeroed(s->count, sizeof(bool)),
                  .is_lost = memory_zeroed(s->count, sizeof(bool)),
                  .is_called = memory_zeroed(s->count, sizeof(bool)),
                  .made = memory_zeroed(s->count, sizeof(script_value))};
    f.here = f.top = scope_open(&f, NULL);
    f.fields = scope_open(&f, f.top);
    f.globals = scope_open(&f, NULL);
    follow_statement(&f, s->top);
    f.flow = GOES_ON;
    follow_uncalled(&f);
    t->is_cut_short |= f.work > MOST_WORK;
    list_unread(&f, unread);
    follower_free(&f);
}
