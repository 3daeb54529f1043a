/* Numbers and lists of them, and the nodes that they leave in the trace. */
#include <math.h>
#include <string.h>

#include "script/follower.h"
#include "support/memory.h"
#include "support/words.h"

/* A longer range is thinned to so many points, which serve to check a formula.
 */
enum { LONGEST_LIST = 5000, THINNED_LIST = 200, DEEPEST_LIST = 3 };

script_value value_of_node(follower *f, trace_node n)
{
    trace *t = f->trace;
    if (++f->work > MOST_WORK)
        return UNKNOWN_VALUE;
    MEMORY_GROW(t->nodes, (size_t)t->count);
    t->nodes[t->count] = n;
    return (script_value){IS_NUMBER, .node = t->count++};
}

script_value value_counted(follower *f, double x)
{
    return value_of_node(f, (trace_node){TRACE_NUMBER, -1, -1, .value = x});
}

script_value value_truth(follower *f, bool truth)
{
    script_value v = value_counted(f, truth);
    v.is_truth = true;
    return v;
}

double value_number(const follower *f, script_value v)
{
    if (v.kind == IS_LIST && v.list->count == 1)
        v = v.list->items[0];
    return v.kind == IS_NUMBER ? f->trace->nodes[v.node].value : NAN;
}

script_value value_list(follower *f)
{
    if (++f->work > MOST_WORK)
        return UNKNOWN_VALUE;
    MEMORY_GROW(f->lists, f->list_count);
    f->lists[f->list_count] = memory_zeroed(1, sizeof(script_list));
    return (script_value){IS_LIST, .list = f->lists[f->list_count++]};
}

/* By first items, which is enough to tell a matrix from a vector. */
static int depth_of(script_value v)
{
    int depth = 0;
    for (; v.kind == IS_LIST && depth <= DEEPEST_LIST; v = value_item(v, 0))
        depth++;
    return depth;
}

void value_append(follower *f, script_value list, script_value item)
{
    if (list.kind != IS_LIST || ++f->work > MOST_WORK)
        return;
    MEMORY_GROW(list.list->items, list.list->count);
    list.list->items[list.list->count++] = item;
}

size_t value_length(script_value v)
{
    return v.kind == IS_LIST ? v.list->count : 1;
}

script_value value_item(script_value v, size_t index)
{
    if (v.kind != IS_LIST)
        return v;
    return index < v.list->count ? v.list->items[index] : UNKNOWN_VALUE;
}

script_value value_range(follower *f, double from, double step, double count)
{
    if (!isfinite(from + step + count))
        return UNKNOWN_VALUE;
    if (count > LONGEST_LIST) {
        f->trace->is_cut_short |= from != round(from) || step != 1;
        step *= step == 1 ? 1 : floor(count / THINNED_LIST);
        count = step == 1 ? LONGEST_LIST : THINNED_LIST;
    }
    script_value list = value_list(f);
    for (int k = 0; k < count && f->work < MOST_WORK; k++)
        value_append(f, list, value_counted(f, from + k * step));
    return list;
}

/* A list to hold what is made from each item of `like`. A list may hold itself,
 * so the depth is counted; list_end undoes that. */
static script_value list_like(follower *f, script_value like)
{
    script_value list =
        ++f->depth > DEEPEST_FOLLOWING ? UNKNOWN_VALUE : value_list(f);
    if (list.kind == IS_LIST)
        list.list->is_transposed = like.list->is_transposed;
    return list;
}

static bool has_room(const follower *f, script_value list)
{
    return list.kind == IS_LIST && f->work < MOST_WORK;
}

static script_value list_end(follower *f, script_value list)
{
    f->depth--;
    return list;
}

/* Only a copy of a complex root has a value. */
static script_value worked(follower *f, trace_node n)
{
    script_value v = value_of_node(f, n);
    if (v.kind != IS_NUMBER)
        return v;
    trace_node *nodes = f->trace->nodes;
    bool is_complex = nodes[n.left].imaginary != 0 ||
                      (n.right >= 0 && nodes[n.right].imaginary != 0);
    nodes[v.node].value = is_complex && n.op > TRACE_COPY
                              ? NAN
                              : trace_work(f->trace, v.node, NULL);
    return v;
}

script_value value_unary(follower *f, trace_op op, int function, script_value v)
{
    if (v.kind == IS_NUMBER)
        return worked(f, (trace_node){op, v.node, -1, .function = function});
    if (v.kind != IS_LIST)
        return UNKNOWN_VALUE;
    script_value list = list_like(f, v);
    for (size_t k = 0; k < v.list->count && has_room(f, list); k++)
        value_append(f, list, value_unary(f, op, function, v.list->items[k]));
    return list_end(f, list);
}

script_value value_step(follower *f, script_value v, const syntax *where,
                        trace_site site)
{
    if (v.kind == IS_NUMBER && !v.is_truth) {
        f->trace->sites[where->id] = site;
        return worked(
            f, (trace_node){TRACE_STEP, v.node, -1, .site = where->id,
                            .imaginary = f->trace->nodes[v.node].imaginary,
                            .caller = f->caller, .is_unsure = f->unsure > 0});
    }
    if (v.kind != IS_LIST)
        return v;
    script_value list = list_like(f, v);
    for (size_t k = 0; k < v.list->count && has_room(f, list); k++)
        value_append(f, list, value_step(f, v.list->items[k], where, site));
    if (list.kind == IS_LIST)
        list.list->is_plain = v.list->is_plain;
    return list_end(f, list);
}

static script_value compared(follower *f, const char *sign, int left, int right)
{
    const trace_node *x = &f->trace->nodes[left], *y = &f->trace->nodes[right];
    bool equal = x->value == y->value && x->imaginary == y->imaginary;
    bool truth = *sign == '!'   ? !equal
                 : *sign == '=' ? equal
                 : *sign == '<' ? x->value < y->value || (sign[1] && equal)
                                : x->value > y->value || (sign[1] && equal);
    script_value v = value_of_node(
        f, (trace_node){TRACE_COMPARE, left, right, .value = truth});
    v.is_truth = true;
    return v;
}

static script_value of_numbers(follower *f, const char *sign, script_value left,
                               script_value right)
{
    static const char signs[] = "+-*/^";
    double x = value_number(f, left), y = value_number(f, right);
    const char *found = strchr(signs, sign[*sign == '.']);
    if (found)
        return worked(f, (trace_node){(trace_op)(TRACE_ADD + (found - signs)),
                                      left.node, .right = right.node});
    if (*sign == '&' || *sign == '|')
        return value_truth(f,
                           *sign == '&' ? x != 0 && y != 0 : x != 0 || y != 0);
    if (*sign == '%')
        return value_counted(f, x - y * floor(x / y));
    return *sign == '@' ? UNKNOWN_VALUE
                        : compared(f, sign, left.node, right.node);
}

static script_value of_plain_list(follower *f, const char *sign,
                                  script_value left, script_value right)
{
    bool joins = *sign == '+' && right.kind == IS_LIST;
    double times = joins ? 2 : *sign == '*' ? value_number(f, right) : NAN;
    if (!(times <= LONGEST_LIST) || times != floor(times))
        return UNKNOWN_VALUE;
    script_value list = value_list(f);
    for (int pass = 0; pass < times && has_room(f, list); pass++) {
        script_value from = joins && pass ? right : left;
        for (size_t k = 0; k < from.list->count; k++)
            value_append(f, list, from.list->items[k]);
        list.list->is_plain = true;
    }
    return list;
}

/* Products of matrices, and a row spread over a column, are not followed. */
static bool go_item_by_item(const follower *f, const char *sign,
                            script_value left, script_value right)
{
    bool are_alike = depth_of(left) == depth_of(right);
    if (value_length(left) == 1 || value_length(right) == 1)
        return true;
    if (!f->is_python && (*sign == '*' || !are_alike))
        return false;
    return !are_alike ||
           (left.list->count == right.list->count &&
            left.list->is_transposed == right.list->is_transposed);
}

script_value value_binary(follower *f, const char *sign, script_value left,
                          script_value right)
{
    if (left.kind == IS_NUMBER && right.kind == IS_NUMBER)
        return of_numbers(f, sign, left, right);
    if (left.kind == IS_TEXT && right.kind == IS_TEXT &&
        word_in_list(sign, "== !="))
        return value_truth(f, !strcmp(left.text, right.text) == (*sign == '='));
    if (left.kind == IS_LIST && left.list->is_plain)
        return of_plain_list(f, sign, left, right);
    if ((left.kind != IS_LIST && right.kind != IS_LIST) ||
        !go_item_by_item(f, sign, left, right))
        return UNKNOWN_VALUE;
    int deeper = depth_of(left) - depth_of(right);
    script_value guide =
        deeper > 0 || (!deeper && value_length(right) == 1) ? left : right;
    script_value list = list_like(f, guide);
    for (size_t k = 0; k < guide.list->count && has_room(f, list); k++) {
        script_value x = value_item(left, value_length(left) == 1 ? 0 : k),
                     y = value_item(right, value_length(right) == 1 ? 0 : k);
        value_append(f, list,
                     value_binary(f, sign, deeper < 0 ? left : x,
                                  deeper > 0 ? right : y));
    }
    return list_end(f, list);
}

/* From 0; LONGEST_LIST if it is no place at all. */
static size_t place_of(const follower *f, script_value index, size_t length)
{
    double k = value_number(f, index);
    k += !f->is_python ? -1 : k < 0 ? (double)length : 0;
    return k >= 0 && k < LONGEST_LIST && k == floor(k) ? (size_t)k
                                                       : LONGEST_LIST;
}

static bool is_colon(const struct argument *a)
{
    return a->written && a->written->kind == SYNTAX_RANGE && !a->written->first;
}

static script_value indexed(follower *f, script_value v,
                            const struct argument *index, size_t count)
{
    if (!count)
        return v;
    script_value by = index->value;
    size_t length = value_length(v);
    if (!is_colon(index) && by.kind == IS_NUMBER && !by.is_truth) {
        size_t k = place_of(f, by, length);
        return k < length ? indexed(f, value_item(v, k), index + 1, count - 1)
                          : UNKNOWN_VALUE;
    }
    if (is_colon(index) && v.kind != IS_LIST)
        return v;
    script_value list = value_list(f);
    for (size_t k = 0; k < (is_colon(index) ? length : value_length(by)); k++) {
        script_value one = value_item(by, k);
        size_t at =
            is_colon(index) || one.is_truth ? k : place_of(f, one, length);
        if (at >= length || !has_room(f, list))
            return UNKNOWN_VALUE;
        if (!one.is_truth || value_number(f, one) != 0)
            value_append(f, list,
                         indexed(f, value_item(v, at), index + 1, count - 1));
    }
    return list;
}

/* A vector does not know whether it is a row or a column, so x(1, k) and
 * x(:, k) are x(k). */
static size_t needless_indices(const follower *f, script_value v,
                               const arguments *indices)
{
    if (f->is_python || indices->count != 2 || depth_of(v) != 1)
        return 0;
    const struct argument *row = indices->of, *column = row + 1;
    return value_number(f, column->value) != 1 &&
           (is_colon(row) || value_number(f, row->value) == 1);
}

script_value value_index(follower *f, script_value v, const arguments *indices)
{
    size_t skip = needless_indices(f, v, indices);
    if (indices->count == 1 && !f->is_python &&
        depth_of(value_item(v, place_of(f, indices->of->value, 0))) > 0 &&
        *indices->of->written->from[-1].word == '(')
        return UNKNOWN_VALUE; /* MATLAB would count down the columns */
    return indexed(f, v, indices->of + skip, indices->count - skip);
}

static script_value stored(follower *f, script_value list,
                           const struct argument *index, size_t count,
                           script_value item)
{
    if (!count || (count == 1 && is_colon(index) && item.kind == IS_LIST))
        return item;
    size_t k = index->value.is_truth
                   ? LONGEST_LIST
                   : place_of(f, index->value, value_length(list));
    if (list.kind != IS_LIST) {
        script_value first = list;
        if (!f->is_python && k == 0 && count == 1)
            return item;
        list = value_list(f);
        value_append(f, list, first);
    }
    while (k < LONGEST_LIST && has_room(f, list) && list.list->count <= k)
        value_append(f, list, UNKNOWN_VALUE);
    if (k == LONGEST_LIST || !has_room(f, list))
        return UNKNOWN_VALUE;
    script_value inner =
        count == 2 && is_colon(index + 1) && value_length(item) == 1
            ? item
            : stored(f, list.list->items[k], index + 1, count - 1, item);
    list.list->items[k] = inner;
    return list;
}

script_value value_store(follower *f, script_value list,
                         const arguments *indices, script_value item)
{
    size_t skip = needless_indices(f, list, indices);
    return stored(f, list, indices->of + skip, indices->count - skip, item);
}
